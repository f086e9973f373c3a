<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.optimizer.strategies">
    <strategy
        id="silver"
        name="Silver's decomposition, 1974"
        class="org.example.silver.SilverStrategy"
        description="Solves each item alone, taking the others' orders as random chances to join. Its levels are then calibrated, so targets hold."
        limits="Takes all demands of an item to be of the mean size."/>
  </extension>
</plugin>
