<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.replan</groupId>
    <artifactId>replan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>plugins-bundle</artifactId>
  <name>Replan plugins folder</name>
  <description>Installs, upgrades and removes the jars of a folder while the framework runs.</description>

  <dependencies>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>api-bundle</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
