<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.lbw.ui.internal.app.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Lattice Workbench" application="org.lbw.ui.application">
      <property name="appName" value="Lattice Workbench"/>
      <property name="windowImages" value="icons/logo16.png,icons/logo32.png,icons/logo48.png,icons/logo128.png,icons/logo256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lbw.ui.perspective" name="Simulation" icon="icons/logo.svg" class="org.lbw.ui.internal.app.SimulationPerspective"/>
  </extension>
</plugin>
