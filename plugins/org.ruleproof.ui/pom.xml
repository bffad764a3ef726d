<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.ruleproof.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- For the wizard that makes a project of the examples. -->
      <resource>
        <directory>${root}/examples</directory>
        <targetPath>examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
