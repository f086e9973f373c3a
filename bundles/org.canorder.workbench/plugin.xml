<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.canorder.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.canorder.workbench.application" name="Canorder">
      <property name="appName" value="Canorder"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.canorder.workbench.perspective" name="Inventory" class="org.canorder.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.canorder.workbench.explorer" name="Project Explorer" class="org.canorder.workbench.explorer.ProjectExplorer"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/obj16/prj_obj.svg"/>
    <view id="org.canorder.workbench.problems" name="Problems" class="org.canorder.workbench.ProblemsView"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.canorder.workbench.problems" name="Problems">
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.canorder.workbench.welcome" name="Welcome" class="org.canorder.workbench.WelcomePage" icon="icons/welcome.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.canorder.commands.newModel" name="New Model" defaultHandler="org.canorder.workbench.projects.NewModelHandler"/>
    <command id="org.canorder.commands.newProject" name="New Project" defaultHandler="org.canorder.workbench.projects.NewProjectHandler"/>
    <command id="org.canorder.commands.openFile" name="Open File" defaultHandler="org.canorder.workbench.projects.OpenFileHandler"/>
    <command id="org.canorder.commands.openExample" name="Open the Sümerbank Example" defaultHandler="org.canorder.workbench.projects.OpenExampleHandler"/>
    <command id="org.canorder.commands.openSalesExample" name="Open the Wholesaler Example" defaultHandler="org.canorder.workbench.projects.OpenSalesExampleHandler"/>
    <command id="org.canorder.commands.resetLayout" name="Reset Layout" defaultHandler="org.canorder.workbench.ResetLayoutHandler"/>
    <command id="org.canorder.commands.welcome" name="Welcome" defaultHandler="org.canorder.workbench.WelcomeHandler"/>
    <command id="org.canorder.commands.about" name="About Canorder" defaultHandler="org.canorder.workbench.AboutHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.canorder.toolbar" label="Canorder">
        <separator name="file" visible="false"/>
        <command commandId="org.canorder.commands.openFile" icon="icons/open.svg" tooltip="Open a model or a run"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="run" visible="true"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:file?endof=new">
      <command commandId="org.canorder.commands.newModel" label="New Model…" mnemonic="N" icon="platform:/plugin/org.canorder.ui/icons/add.svg"/>
      <command commandId="org.canorder.commands.newProject" label="New Project…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.canorder.commands.openFile" label="Open File…" mnemonic="O" icon="icons/open.svg"/>
      <command commandId="org.canorder.commands.openSalesExample" mnemonic="W"/>
      <command commandId="org.canorder.commands.openExample" mnemonic="b"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.canorder.workbench.explorer?after=new">
      <command commandId="org.canorder.commands.newModel" label="New Model…" icon="platform:/plugin/org.canorder.ui/icons/add.svg"/>
      <command commandId="org.canorder.commands.newProject" label="New Project…"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.canorder.menus.view?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Project Explorer">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.canorder.workbench.explorer"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.canorder.workbench.problems"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.canorder.menus.view?after=layout">
      <command commandId="org.canorder.commands.resetLayout" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.canorder.commands.welcome" mnemonic="W" icon="icons/welcome.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=about">
      <command commandId="org.canorder.commands.about" mnemonic="A"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.canorder.workbench.keys" name="Canorder" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+O" commandId="org.canorder.commands.openFile"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+N" commandId="org.canorder.commands.newModel"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <!-- A key without a command frees one that would open a tool for programmers. -->
    <key schemeId="org.canorder.workbench.keys" sequence="M1+3"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+B"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+F8"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+M2+F8"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+M2+R"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M3+CR"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M2+M3+N"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M2+M3+W"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M2+M3+Q Q"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M2+M3+Q O"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+1" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M1+M2+L" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.canorder.workbench.keys" sequence="M2+M3+F3" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
  </extension>

  <extension point="org.eclipse.ui.activities">
    <!-- Never enabled, which hides what the platform brings along for programmers. -->
    <activity id="org.canorder.workbench.programming" name="Programming"/>
    <activityPatternBinding activityId="org.canorder.workbench.programming"
        pattern="org\.eclipse\.ui\.(ide|views|editors|workbench\.texteditor)/.*"/>
  </extension>
</plugin>
