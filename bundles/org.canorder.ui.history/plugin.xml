<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.importHistory" name="Import Sales History" description="Fit a model's demand to an export of sales"
        defaultHandler="org.canorder.ui.history.ImportHistoryHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.canorder.commands.importHistory" icon="platform:/plugin/org.canorder.ui/icons/history.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=transfer">
      <command commandId="org.canorder.commands.importHistory" label="Import Sales History…" mnemonic="H"/>
    </menuContribution>
  </extension>
</plugin>
