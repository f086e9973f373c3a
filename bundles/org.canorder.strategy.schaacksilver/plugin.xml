<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="schaack-silver"
        name="Schaack–Silver, 1981"
        class="org.canorder.strategy.schaacksilver.SchaackSilverStrategy"
        description="The thesis's procedure for joint ordering. Its levels usually miss their targets unless calibrated."
        limits="Stock-out probabilities only: no fill rates or shortage costs. Ordering must cost something, and an item's economic order quantity must exceed its mean undershoot."/>
  </extension>
</plugin>
