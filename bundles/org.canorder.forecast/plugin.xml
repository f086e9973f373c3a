<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Forecasting methods" schema="schema/methods.exsd"/>
</plugin>
