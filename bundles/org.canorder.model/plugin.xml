<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:canorder:inventory" class="org.canorder.model.inventory.InventoryPackage" genModel="model/canorder.genmodel"/>
  </extension>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated canorder -->
      <package
            uri="urn:canorder:run"
            class="org.canorder.model.run.RunPackage"
            genModel="model/canorder.genmodel"/>
   </extension>
</plugin>
