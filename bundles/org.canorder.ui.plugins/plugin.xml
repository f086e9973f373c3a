<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.plugins" name="Strategy Plug-ins" description="Install or remove strategies from outside Canorder"
        defaultHandler="org.canorder.ui.plugins.PluginsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.canorder.menus.analysis?after=plugins">
      <command commandId="org.canorder.commands.plugins" label="Strategy Plug-ins…" mnemonic="i"/>
    </menuContribution>
  </extension>
</plugin>
