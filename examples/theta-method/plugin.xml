<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.canorder.forecast.methods">
    <method id="theta" name="Theta" class="org.example.theta.ThetaMethod"/>
  </extension>
</plugin>
