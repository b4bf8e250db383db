<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.coupled" label="Coupled Examples" version="0.1.0.qualifier">
  <description>Cases in which a flow, diffusion and electrostatics act on each other.</description>
  <plugin id="org.lbw.physics.coupled" version="0.0.0"/>
</feature>
