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
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.canorder.workbench.perspective" name="Inventory" class="org.canorder.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.canorder.workbench.explorer" name="Project Explorer" class="org.canorder.workbench.ProjectExplorer"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/obj16/prj_obj.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.canorder.toolbar" label="Canorder">
        <separator name="file" visible="false"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <separator name="run" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.canorder.workbench.keys" name="Canorder" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
