<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:twofluid:1" class="org.lbw.physics.twofluid.TwoFluidPackage" genModel="model/twofluid.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Two fluids">
    <physics class="org.lbw.physics.twofluid.internal.TwoFluidPhysics" eClass="urn:lbw:twofluid:1#//TwoFluid"/>
    <example name="spinodal" file="examples/spinodal.lbm" picture="examples/spinodal.png"/>
    <example name="binary-drop" file="examples/binary-drop.lbm" picture="examples/binary-drop.png"/>
    <example name="contact-angle" file="examples/contact-angle.lbm" picture="examples/contact-angle.png"/>
    <example name="sheared-drop" file="examples/sheared-drop.lbm" picture="examples/sheared-drop.png"/>
    <example name="carried-drop" file="examples/carried-drop.lbm" picture="examples/carried-drop.png"/>
    <benchmark name="two-fluid" file="examples/spinodal.lbm" precision="float" set="domain.size=(192, 192, 192); domain.periodic=x y z; output.seriesEvery=1000"/>
  </extension>
</plugin>
