<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.ruleproof.help</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <resource><directory>${root}/releng/manual/target/help</directory></resource>
    </resources>
  </build>
</project>
