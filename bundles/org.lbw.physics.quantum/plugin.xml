<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:quantum:1" class="org.lbw.physics.quantum.QuantumPackage" genModel="model/quantum.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Quantum">
    <physics class="org.lbw.physics.quantum.internal.QuantumPhysics" eClass="urn:lbw:quantum:1#//Quantum"/>
    <example name="double-slit" file="examples/double-slit.lbm" picture="examples/double-slit.png"/>
    <example name="wave-packet" file="examples/wave-packet.lbm" picture="examples/wave-packet.png"/>
    <example name="tunnelling" file="examples/tunnelling.lbm" picture="examples/tunnelling.png"/>
    <example name="ground-state" file="examples/ground-state.lbm" picture="examples/ground-state.png"/>
    <example name="madelung" file="examples/madelung.lbm" picture="examples/madelung.png"/>
    <example name="quantum-well" file="examples/quantum-well.lbm" picture="examples/quantum-well.png"/>
  </extension>
</plugin>
