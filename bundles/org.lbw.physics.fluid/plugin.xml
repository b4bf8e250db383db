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
    <study name="drag-reynolds" file="studies/drag-reynolds.lbstudy"/>
    <study name="drag-shape" file="studies/drag-shape.lbstudy"/>
    <study name="grid-convergence" file="studies/grid-convergence.lbstudy"/>
    <benchmark name="box-float" file="examples/box.lbm" precision="float" yardstick="true"/>
    <benchmark name="box-double" file="examples/box.lbm"/>
    <benchmark name="box-one-thread" file="examples/box.lbm" precision="float" threads="1"/>
    <benchmark name="box-416" file="examples/box.lbm" precision="float" set="N=416"/>
    <benchmark name="tunnel" file="benchmarks/tunnel.lbm"/>
    <benchmark name="cumulant-les" file="examples/box.lbm" precision="float" set="flow.lattice=D3Q27; flow.collision=cumulant; flow.smagorinsky=0.12"/>
    <benchmark name="porous" file="benchmarks/porous.lbm"/>
    <benchmark name="wind-tunnel" file="examples/wind-tunnel.lbm" precision="float"/>
  </extension>
</plugin>
