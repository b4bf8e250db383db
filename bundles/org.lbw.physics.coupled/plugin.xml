<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lbw.runs.physics" name="Coupled physics">
    <example name="coffee" file="examples/coffee.lbm" picture="examples/coffee.png"/>
    <example name="heated-cavity" file="examples/heated-cavity.lbm" picture="examples/heated-cavity.png"/>
    <example name="heated-part" file="examples/heated-part.lbm" picture="examples/heated-part.png"/>
    <example name="electro-osmosis" file="examples/electro-osmosis.lbm" picture="examples/electro-osmosis.png"/>
  </extension>
</plugin>
