<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:lbw:magnetic:1" class="org.lbw.physics.magnetic.MagneticPackage" genModel="model/magnetic.genmodel"/>
  </extension>
  <extension point="org.lbw.runs.physics" name="Magnet">
    <physics class="org.lbw.physics.magnetic.internal.MagnetPhysics" eClass="urn:lbw:magnetic:1#//Magnet"/>
    <example name="ising" file="examples/ising.lbm"/>
    <example name="shrinking-domain" file="examples/shrinking-domain.lbm"/>
    <example name="domain-wall" file="examples/domain-wall.lbm"/>
    <example name="hysteresis" file="examples/hysteresis.lbm"/>
    <example name="magnet-noise" file="examples/magnet-noise.lbm"/>
    <study name="binder-crossing" file="studies/binder-crossing.lbstudy"/>
  </extension>
</plugin>
