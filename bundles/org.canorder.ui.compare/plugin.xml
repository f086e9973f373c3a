<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.canorder.ui.compare.editor" name="Comparison" class="org.canorder.ui.compare.ComparisonEditor"
        icon="platform:/plugin/org.canorder.ui/icons/compare.svg"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.canorder.ui.compare.input" class="org.canorder.ui.compare.ComparisonInputFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.compare" name="Compare Runs" description="Show two or more runs side by side"
        defaultHandler="org.canorder.ui.compare.CompareHandler"/>
    <command id="org.canorder.commands.report" name="Report" description="Write a web page or a workbook on one run or several"
        defaultHandler="org.canorder.ui.compare.ReportHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.canorder.commands.compare" icon="platform:/plugin/org.canorder.ui/icons/compare.svg"/>
    <image commandId="org.canorder.commands.report" icon="platform:/plugin/org.canorder.ui/icons/report.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.canorder.menus.analysis?after=results">
      <command commandId="org.canorder.commands.compare" label="Compare Runs…" mnemonic="C"/>
      <command commandId="org.canorder.commands.report" label="Report…" mnemonic="p"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.canorder.toolbar?endof=run">
      <command commandId="org.canorder.commands.compare" label="Compare" mode="FORCE_TEXT" tooltip="Show two or more runs side by side"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.canorder.commands.compare" mnemonic="C">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false" operator="or">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="run"/>
                  <instanceof value="org.eclipse.core.resources.IContainer"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.canorder.commands.report" label="Report…">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="run"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
