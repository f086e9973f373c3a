<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.canorder.workbench.feature" label="Canorder workbench" version="0.2.0.qualifier" provider-name="Canorder">
  <plugin id="org.canorder.ui.plugins" version="0.0.0"/>
  <plugin id="org.canorder.ui.runs" version="0.0.0"/>
  <plugin id="org.canorder.ui.help" version="0.0.0"/>
  <plugin id="org.canorder.ui.history" version="0.0.0"/>
  <plugin id="org.canorder.ui.transfer" version="0.0.0"/>
  <plugin id="org.canorder.workbench" version="0.0.0"/>
  <plugin id="org.canorder.ui.results" version="0.0.0"/>
  <plugin id="org.canorder.ui" version="0.0.0"/>
  <plugin id="org.canorder.ui.model" version="0.0.0"/>
  <plugin id="org.canorder.ui.compare" version="0.0.0"/>

  <!-- Needed at run time, though no manifest asks for them. -->
  <plugin id="org.canorder.collections" version="0.0.0" fragment="true"/>
  <plugin id="org.eclipse.collections.impl" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>

  <!-- From a Maven location, SWT does not pull in its native fragment. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
</feature>
