<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="grid"
        name="Grid search over c"
        class="org.canorder.strategy.grid.GridStrategy"
        description="Tries can-order points on a grid, first for all items and then item by item, and calibrates the best. It shows how cost depends on c."
        limits="Only the 40 costliest items of a group are searched one by one."/>
  </extension>
</plugin>
