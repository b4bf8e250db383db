<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lbw.runs.physics" name="Coupled physics">
    <example name="coffee" file="examples/coffee.lbm"/>
    <example name="heated-cavity" file="examples/heated-cavity.lbm"/>
    <example name="electro-osmosis" file="examples/electro-osmosis.lbm"/>
  </extension>
</plugin>
