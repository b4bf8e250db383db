<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.magnetic" label="Magnet" version="0.1.0.qualifier">
  <description>Model A of a magnet, with an external field and thermal noise.</description>
  <plugin id="org.lbw.physics.magnetic" version="0.0.0"/>
</feature>
