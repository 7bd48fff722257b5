<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!-- ServerExtension launches this container under -Pwildfly, and chooses its ports. -->
  <container qualifier="wildfly">
    <configuration>
      <property name="jbossHome">${server.location}</property>
      <property name="javaHome">${server.java.home}</property>
      <property name="readOnlyServerConfig">standalone.xml</property>
      <property name="managementAddress">127.0.0.1</property>
      <property name="managementPort">${wildfly.management.port}</property>
      <property name="outputToConsole">false</property>
      <property name="startupTimeoutInSeconds">300</property>
      <property name="javaVmArguments">
        -Xmx1g -XX:TieredStopAtLevel=1 -Djava.net.preferIPv4Stack=true
        -Djboss.bind.address=127.0.0.1 -Djboss.bind.address.management=127.0.0.1
        -Djboss.http.port=${wildfly.http.port} -Djboss.https.port=${wildfly.https.port}
        -Djboss.management.http.port=${wildfly.management.port}
      </property>
    </configuration>
  </container>
</arquillian>
