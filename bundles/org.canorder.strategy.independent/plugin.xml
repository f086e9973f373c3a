<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="independent"
        name="Independent (s,S), 1981 formulas"
        class="org.canorder.strategy.independent.IndependentStrategy"
        description="Orders each item on its own, by the thesis's formulas. Its levels usually miss their targets unless calibrated. Savings are measured against the best independent ordering, not against these levels."
        limits="Its formulas know only stock-out probabilities. For any other goal it gives just the gaps between the levels, and their heights are calibrated. Ordering must cost something."/>
  </extension>
</plugin>
