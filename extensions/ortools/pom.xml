<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.replan</groupId>
    <artifactId>extensions</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ortools</artifactId>
  <name>Replan OR-Tools wrapper</name>
  <description>Google OR-Tools as a bundle, with the native libraries of the platform that it is built on.</description>

  <properties>
    <!-- The profiles below change this; so does -Dortools.platform, to build for another machine. -->
    <ortools.platform>linux-x86-64</ortools.platform>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-${ortools.platform}</artifactId>
      <version>${ortools.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.33.1</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>linux-aarch64</id>
      <activation>
        <os>
          <name>linux</name>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>linux-aarch64</ortools.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-x86-64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>x86_64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>darwin-x86-64</ortools.platform>
      </properties>
    </profile>
    <profile>
      <id>darwin-aarch64</id>
      <activation>
        <os>
          <family>mac</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <ortools.platform>darwin-aarch64</ortools.platform>
      </properties>
    </profile>
    <profile>
      <id>win32-x86-64</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <ortools.platform>win32-x86-64</ortools.platform>
      </properties>
    </profile>
  </profiles>
</project>
