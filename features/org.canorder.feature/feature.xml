<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.canorder.feature" label="Canorder engine and command line" version="0.2.0.qualifier" provider-name="Canorder">
  <!-- Only what no manifest asks for. All else follows from the manifests. -->
  <plugin id="org.canorder.launcher" version="0.0.0"/>
  <plugin id="org.canorder.cli" version="0.0.0"/>
  <plugin id="org.canorder.strategy.direct" version="0.0.0"/>
  <plugin id="org.canorder.strategy.grid" version="0.0.0"/>
  <plugin id="org.canorder.strategy.grouptrigger" version="0.0.0"/>
  <plugin id="org.canorder.strategy.independent" version="0.0.0"/>
  <plugin id="org.canorder.strategy.periodic" version="0.0.0"/>
  <plugin id="org.canorder.strategy.schaacksilver" version="0.0.0"/>
</feature>
