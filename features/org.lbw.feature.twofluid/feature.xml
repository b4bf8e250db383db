<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.twofluid" label="Two Fluids" version="0.1.0.qualifier">
  <description>Two fluids that do not mix.</description>
  <plugin id="org.lbw.physics.twofluid" version="0.0.0"/>
</feature>
