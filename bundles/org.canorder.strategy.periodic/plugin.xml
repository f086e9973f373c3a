<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="periodic"
        name="Periodic review"
        class="org.canorder.strategy.periodic.PeriodicStrategy"
        description="Orders every so many days, each item that is then at or below its s. It finds the best period and levels, or the levels for your own period, and so shows what a fixed order day costs."
        limits="The period is in whole days, or a multiple of the supplier's review days. It makes no use of an earlier run."/>
  </extension>
</plugin>
