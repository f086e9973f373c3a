<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.importItems" name="Import Items" description="Read items from a CSV file or an Excel workbook"
        defaultHandler="org.canorder.ui.transfer.ImportItemsHandler">
      <commandParameter id="file" name="Table" optional="true"/>
    </command>
    <command id="org.canorder.commands.exportItems" name="Export Items" description="Write a model's items as a CSV file or an Excel workbook"
        defaultHandler="org.canorder.ui.transfer.ExportItemsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.canorder.commands.importItems" icon="platform:/plugin/org.canorder.ui/icons/import.svg"/>
    <image commandId="org.canorder.commands.exportItems" icon="platform:/plugin/org.canorder.ui/icons/export.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=transfer">
      <command commandId="org.canorder.commands.importItems" label="Import Items…" mnemonic="I"/>
      <command commandId="org.canorder.commands.exportItems" label="Export Items…" mnemonic="t"/>
    </menuContribution>
  </extension>
</plugin>
