<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="replan-${project.version}">

  <!-- A bundle marked as a dependency is installed only where the host has nothing that serves. -->
  <feature name="replan" version="${project.version}" description="Planning as OSGi services, and the console commands">
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle>mvn:dev.replan/model-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/api-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/rightshift-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/rules-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/igsa-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/monitor-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/formats-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/orchestrator-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/plugins-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/shell-bundle/${project.version}</bundle>
  </feature>

  <feature name="replan-service" version="${project.version}" description="Live shops with their store">
    <feature version="${project.version}">replan</feature>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle dependency="true">mvn:com.zaxxer/HikariCP/7.1.0</bundle>
    <bundle dependency="true">mvn:org.xerial/sqlite-jdbc/3.54.1.0</bundle>
    <bundle dependency="true">mvn:org.postgresql/postgresql/42.7.15</bundle>
    <bundle>mvn:dev.replan/cli-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/store-bundle/${project.version}</bundle>
    <bundle>mvn:dev.replan/service-bundle/${project.version}</bundle>
  </feature>

  <feature name="replan-web" version="${project.version}" description="The REST API and the planner's board">
    <feature version="${project.version}">replan-service</feature>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-annotations/2.23</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-databind/2.23.0</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.http.servlet-api/6.1.0</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.http.jetty12/2.0.8</bundle>
    <bundle>mvn:dev.replan/web-bundle/${project.version}</bundle>
  </feature>
</features>
