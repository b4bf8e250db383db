<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:liquidgas:1" class="org.lbw.physics.liquidgas.LiquidGasPackage" genModel="model/liquidgas.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Liquid and gas">
    <physics class="org.lbw.physics.liquidgas.internal.LiquidGasPhysics" eClass="urn:lbw:liquidgas:1#//LiquidGas"/>
    <example name="quench" file="examples/quench.lbm" picture="examples/quench.png"/>
    <example name="droplet" file="examples/droplet.lbm" picture="examples/droplet.png"/>
    <example name="droplet-3d" file="examples/droplet-3d.lbm" picture="examples/droplet-3d.png"/>
    <example name="coexistence" file="examples/coexistence.lbm" picture="examples/coexistence.png"/>
    <study name="phase-diagram" file="studies/phase-diagram.lbstudy"/>
  </extension>
</plugin>
