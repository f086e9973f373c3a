<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.canorder.ui.model.editor" name="Model editor" extensions="inventory" default="true"
        icon="platform:/plugin/org.canorder.ui/icons/model.svg" class="org.canorder.ui.model.ModelEditor"/>
  </extension>
  <extension id="fault" name="Model fault" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="group"/>
    <attribute name="item"/>
    <attribute name="column"/>
  </extension>
</plugin>
