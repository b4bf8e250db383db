<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.quantum" label="Quantum Mechanics" version="0.1.0.qualifier">
  <description>The Schrödinger equation in one, two and three dimensions.</description>
  <plugin id="org.lbw.physics.quantum" version="0.0.0"/>
</feature>
