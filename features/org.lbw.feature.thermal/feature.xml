<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.thermal" label="Thermal Gas" version="0.1.0.qualifier">
  <description>A one-dimensional gas that conserves energy.</description>
  <plugin id="org.lbw.physics.thermal" version="0.0.0"/>
</feature>
