<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.lbw.feature.diffusion" label="Diffusion" version="0.1.0.qualifier">
  <description>Advection, diffusion and reactions of heat and substances.</description>
  <plugin id="org.lbw.physics.diffusion" version="0.0.0"/>
</feature>
