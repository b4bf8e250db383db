<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.electrostatics" label="Electrostatics" version="0.1.0.qualifier">
  <description>Charges, dielectrics and electrodes.</description>
  <plugin id="org.lbw.physics.electrostatics" version="0.0.0"/>
</feature>
