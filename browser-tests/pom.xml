<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.replan</groupId>
    <artifactId>replan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>browser-tests</artifactId>
  <name>Replan browser tests</name>
  <description>Tests of the planner's board in headless Chromium.</description>

  <dependencies>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>runtime</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <bnd.skip>true</bnd.skip>
    <bundle.manifest/>
  </properties>
</project>
