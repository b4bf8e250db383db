<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.lbw.physics.fluid.collisions">
    <collision name="mine" class="org.lbw.physics.fluid.ContributedCollisionTest$Mine"/>
    <collision name="throwing" class="org.lbw.physics.fluid.ContributedCollisionTest$Throwing"/>
    <collision name="restless" class="org.lbw.physics.fluid.ContributedCollisionTest$Restless"/>
  </extension>
</plugin>
