<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="group-trigger"
        name="Group trigger"
        class="org.canorder.strategy.grouptrigger.GroupTriggerStrategy"
        description="Goes on from the direct search, and gives each item a warning point, so that an order also goes out when several items are low together. The cheapest strategy, most of all with many items. It keeps the direct search's levels unless its own are plainly cheaper."/>
  </extension>
</plugin>
