<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="independent"
        name="Independent (s,S), 1981 formulas"
        class="org.canorder.strategy.independent.IndependentStrategy"
        description="Orders each item on its own, by the thesis's formulas. Its levels usually miss their targets unless calibrated. Savings are measured against the best independent ordering, not against these levels."
        limits="Stock-out probabilities only: no fill rates or shortage costs. Ordering must cost something, and an item's economic order quantity must exceed its mean undershoot."/>
  </extension>
</plugin>
