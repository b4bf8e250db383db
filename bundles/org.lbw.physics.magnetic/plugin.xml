<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:magnetic:1" class="org.lbw.physics.magnetic.MagneticPackage" genModel="model/magnetic.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Magnet">
    <physics class="org.lbw.physics.magnetic.internal.MagnetPhysics" eClass="urn:lbw:magnetic:1#//Magnet"/>
    <example name="ising" file="examples/ising.lbm" picture="examples/ising.png"/>
    <example name="shrinking-domain" file="examples/shrinking-domain.lbm" picture="examples/shrinking-domain.png"/>
    <example name="domain-wall" file="examples/domain-wall.lbm" picture="examples/domain-wall.png"/>
    <example name="hysteresis" file="examples/hysteresis.lbm" picture="examples/hysteresis.png"/>
    <example name="magnet-noise" file="examples/magnet-noise.lbm" picture="examples/magnet-noise.png"/>
    <study name="binder-crossing" file="studies/binder-crossing.lbstudy"/>
  </extension>
</plugin>
