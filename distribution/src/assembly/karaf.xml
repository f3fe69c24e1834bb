<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <!-- A Maven repository with the features and their bundles, to unpack into Karaf's system folder. -->
  <id>karaf</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/karaf/features.xml</source>
      <outputDirectory>dev/replan/features/${project.version}</outputDirectory>
      <destName>features-${project.version}.xml</destName>
      <filtered>true</filtered>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <outputDirectory>.</outputDirectory>
      <outputFileNameMapping>${artifact.groupIdPath}/${artifact.artifactId}/${artifact.baseVersion}/${artifact.artifactId}-${artifact.baseVersion}.jar</outputFileNameMapping>
      <!-- Karaf has its own launcher, logging, shell, Config Admin and hot deployment. -->
      <excludes>
        <exclude>dev.replan:runtime</exclude>
        <exclude>dev.replan:bench-bundle</exclude>
        <exclude>dev.replan:simulator-bundle</exclude>
        <exclude>org.hipparchus:*</exclude>
        <exclude>de.siegmar:fastcsv</exclude>
        <exclude>org.slf4j:*</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.apache.felix:org.apache.felix.configadmin</exclude>
        <exclude>org.apache.felix:org.apache.felix.fileinstall</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
