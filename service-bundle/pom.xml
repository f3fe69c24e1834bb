<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.replan</groupId>
    <artifactId>replan</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>service-bundle</artifactId>
  <name>Replan live service</name>
  <description>Runs shops live: stores events, decides and publishes revisions.</description>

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
      <groupId>dev.replan</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.replan</groupId>
      <artifactId>store-bundle</artifactId>
      <scope>test</scope>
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
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
