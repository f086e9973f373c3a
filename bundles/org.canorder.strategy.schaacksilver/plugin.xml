<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="schaack-silver"
        name="Schaack–Silver, 1981"
        class="org.canorder.strategy.schaacksilver.SchaackSilverStrategy"
        description="The thesis's procedure for joint ordering. Its levels usually miss their targets unless calibrated."
        limits="Its formulas know only stock-out probabilities. For any other goal it gives just the gaps between the levels, and their heights are calibrated. Ordering must cost something."/>
  </extension>
</plugin>
