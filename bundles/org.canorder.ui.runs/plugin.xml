<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.optimize" name="Run Strategies" description="Find levels with one or several strategies"
        defaultHandler="org.canorder.ui.runs.OptimizeHandler"/>
    <command id="org.canorder.commands.weekly" name="Weekly Order" description="Add the new sales, set the levels again, and order"
        defaultHandler="org.canorder.ui.runs.WeeklyHandler"/>
    <command id="org.canorder.commands.rolling" name="Rolling Backtest" description="See what the method would have done last year"
        defaultHandler="org.canorder.ui.runs.RollingHandler"/>
    <command id="org.canorder.commands.sweep" name="Sensitivity" description="See what one input does to the cost"
        defaultHandler="org.canorder.ui.runs.SweepHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.canorder.commands.optimize" icon="platform:/plugin/org.canorder.ui/icons/optimize.svg"/>
    <image commandId="org.canorder.commands.weekly" icon="platform:/plugin/org.canorder.ui/icons/weekly.svg"/>
    <image commandId="org.canorder.commands.rolling" icon="platform:/plugin/org.canorder.ui/icons/rolling.svg"/>
    <image commandId="org.canorder.commands.sweep" icon="platform:/plugin/org.canorder.ui/icons/sweep.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.canorder.commands.optimize" sequence="M1+R" schemeId="org.canorder.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.canorder.menus.analysis?after=run">
      <command commandId="org.canorder.commands.optimize" label="Run Strategies…" mnemonic="R"/>
      <command commandId="org.canorder.commands.weekly" label="Weekly Order…" mnemonic="W"/>
      <command commandId="org.canorder.commands.rolling" label="Rolling Backtest…" mnemonic="B"/>
      <command commandId="org.canorder.commands.sweep" label="Sensitivity…" mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.canorder.menus.analysis?endof=results">
      <command commandId="org.eclipse.ui.views.showView" label="Show Run Progress" mnemonic="g" icon="platform:/plugin/org.canorder.ui/icons/run.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.canorder.ui.runs.progress"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.canorder.toolbar?after=run">
      <command commandId="org.canorder.commands.optimize" label="Run" mode="FORCE_TEXT" tooltip="Find levels with one or several strategies"/>
      <command commandId="org.canorder.commands.weekly" label="Weekly Order" mode="FORCE_TEXT" tooltip="Add the new sales, set the levels again, and order"/>
      <command commandId="org.canorder.commands.rolling" label="Rolling Backtest" mode="FORCE_TEXT" tooltip="See what the method would have done last year"/>
      <command commandId="org.canorder.commands.sweep" label="Sensitivity" mode="FORCE_TEXT" tooltip="See what one input does to the cost"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.canorder.commands.optimize" label="Run Strategies…">
        <visibleWhen><reference definitionId="org.canorder.ui.runs.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.canorder.commands.weekly" label="Weekly Order…">
        <visibleWhen><reference definitionId="org.canorder.ui.runs.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.canorder.commands.rolling" label="Rolling Backtest…">
        <visibleWhen><reference definitionId="org.canorder.ui.runs.modelSelected"/></visibleWhen>
      </command>
      <command commandId="org.canorder.commands.sweep" label="Sensitivity…">
        <visibleWhen><reference definitionId="org.canorder.ui.runs.modelSelected"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.canorder.ui.runs.modelSelected">
      <with variable="activeMenuSelection">
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="inventory"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.canorder.ui.runs.progress" name="Run Progress" icon="platform:/plugin/org.canorder.ui/icons/run.svg"
        class="org.canorder.ui.runs.views.ProgressView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.canorder.ui.runs.sweep" name="Sensitivity" icon="platform:/plugin/org.canorder.ui/icons/sweep.svg"
        class="org.canorder.ui.runs.views.SweepEditor"/>
    <editor id="org.canorder.ui.runs.rolling" name="Rolling Backtest" icon="platform:/plugin/org.canorder.ui/icons/rolling.svg"
        class="org.canorder.ui.runs.views.RollingEditor"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.canorder.ui.runs.stale" label="Runs whose model has changed" lightweight="true" state="true"
        class="org.canorder.ui.runs.StaleRunDecorator">
      <enablement>
        <and>
          <objectClass name="org.eclipse.core.resources.IFile"/>
          <objectState name="extension" value="run"/>
        </and>
      </enablement>
    </decorator>
  </extension>
</plugin>
