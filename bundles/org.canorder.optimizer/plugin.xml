<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="strategies" name="Optimisation strategies" schema="schema/strategies.exsd"/>
</plugin>
