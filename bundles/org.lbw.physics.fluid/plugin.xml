<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:fluid:1" class="org.lbw.physics.fluid.FluidPackage" genModel="model/fluid.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Fluid">
    <physics class="org.lbw.physics.fluid.internal.FluidPhysics" eClass="urn:lbw:fluid:1#//Fluid"/>
    <example name="wind-tunnel" file="examples/wind-tunnel.lbm"/>
    <example name="cavity" file="examples/cavity.lbm"/>
    <example name="cylinder" file="examples/cylinder.lbm"/>
    <example name="channel" file="examples/channel.lbm"/>
    <example name="couette" file="examples/couette.lbm"/>
    <example name="couette-planes" file="examples/couette-planes.lbm"/>
    <example name="sound-wave" file="examples/sound-wave.lbm"/>
    <example name="shear-wave" file="examples/shear-wave.lbm"/>
    <example name="taylor-green" file="examples/taylor-green.lbm"/>
    <example name="thermal-noise" file="examples/thermal-noise.lbm"/>
    <example name="sphere-array" file="examples/sphere-array.lbm"/>
    <example name="wing" file="examples/wing.lbm"/>
    <example name="rock" file="examples/rock.lbm"/>
    <example name="box" file="examples/box.lbm"/>
  </extension>
</plugin>
