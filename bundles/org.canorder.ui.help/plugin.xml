<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.manual" name="Manual" defaultHandler="org.canorder.ui.help.ManualHandler"/>
    <command id="org.canorder.commands.tutorial" name="Tutorial" defaultHandler="org.canorder.ui.help.ManualHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.canorder.commands.manual" mnemonic="M"/>
      <command commandId="org.canorder.commands.tutorial" mnemonic="T"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.canorder.workbench.keys" sequence="F1" commandId="org.canorder.commands.manual"/>
  </extension>
</plugin>
