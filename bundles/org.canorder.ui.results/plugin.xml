<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.canorder.ui.results.editor" name="Run Editor" extensions="run" default="true"
        class="org.canorder.ui.results.RunEditor"
        icon="platform:/plugin/org.canorder.ui/icons/run.svg"/>
  </extension>
</plugin>
