<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="direct"
        name="Direct search"
        class="org.canorder.strategy.direct.DirectStrategy"
        description="Searches every item's levels by simulation, then calibrates them so that the targets hold. The cheapest three levels an item, and fit for any problem."/>
  </extension>
</plugin>
