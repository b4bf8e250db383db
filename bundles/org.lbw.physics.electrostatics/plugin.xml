<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:electrostatics:1" class="org.lbw.physics.electrostatics.ElectrostaticsPackage" genModel="model/electrostatics.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Electrostatics">
    <physics class="org.lbw.physics.electrostatics.internal.ElectrostaticsPhysics" eClass="urn:lbw:electrostatics:1#//Electrostatics"/>
    <example name="coaxial" file="examples/coaxial.lbm" picture="examples/coaxial.png"/>
    <example name="capacitor" file="examples/capacitor.lbm" picture="examples/capacitor.png"/>
  </extension>
</plugin>
