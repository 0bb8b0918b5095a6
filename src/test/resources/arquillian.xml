<?xml version="1.0" encoding="UTF-8"?>
<!-- Started by the tests, which give each a folder of its own and free ports. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="tomcats" default="true">
    <container qualifier="tomcat10" mode="manual" default="true">
      <configuration>
        <property name="catalinaHome">${test.tomcat10}</property>
      </configuration>
    </container>
    <container qualifier="tomcat11" mode="manual">
      <configuration>
        <property name="catalinaHome">${test.tomcat11}</property>
      </configuration>
    </container>
  </group>
</arquillian>
