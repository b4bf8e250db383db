<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.fluid" label="Fluid Flow" version="0.1.0.qualifier">
  <description>Single-phase flow in two and three dimensions.</description>
  <plugin id="org.lbw.physics.fluid" version="0.0.0"/>
</feature>
