<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:thermal:1" class="org.lbw.physics.thermal.ThermalPackage" genModel="model/thermal.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Thermal gas">
    <physics class="org.lbw.physics.thermal.internal.ThermalGasPhysics" eClass="urn:lbw:thermal:1#//ThermalGas"/>
    <example name="thermal-sound" file="examples/thermal-sound.lbm" picture="examples/thermal-sound.png"/>
    <example name="shock-tube" file="examples/shock-tube.lbm" picture="examples/shock-tube.png"/>
  </extension>
</plugin>
