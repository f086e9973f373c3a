<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.canorder.feature"><category name="canorder"/></feature>
  <feature id="org.canorder.workbench.feature"><category name="canorder"/></feature>
  <category-def name="canorder" label="Canorder"/>
</site>
