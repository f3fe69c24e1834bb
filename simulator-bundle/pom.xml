<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.replan</groupId>
    <artifactId>replan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>simulator-bundle</artifactId>
  <name>Replan simulator</name>
  <description>Plays a shop floor against the service.</description>

  <dependencies>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>api-bundle</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>cli-bundle</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>monitor-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>orchestrator-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>rightshift-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>rules-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>formats-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
