<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.liquidgas" label="Liquid and Gas" version="0.1.0.qualifier">
  <description>Evaporation, condensation and drops of one substance.</description>
  <plugin id="org.lbw.physics.liquidgas" version="0.0.0"/>
</feature>
