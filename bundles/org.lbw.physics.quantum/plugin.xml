<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:quantum:1" class="org.lbw.physics.quantum.QuantumPackage" genModel="model/quantum.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Quantum">
    <physics class="org.lbw.physics.quantum.internal.QuantumPhysics" eClass="urn:lbw:quantum:1#//Quantum"/>
    <example name="double-slit" file="examples/double-slit.lbm"/>
    <example name="wave-packet" file="examples/wave-packet.lbm"/>
    <example name="tunnelling" file="examples/tunnelling.lbm"/>
    <example name="ground-state" file="examples/ground-state.lbm"/>
    <example name="madelung" file="examples/madelung.lbm"/>
    <example name="quantum-well" file="examples/quantum-well.lbm"/>
  </extension>
</plugin>
