<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-all-platforms</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/eclipse/all-platforms/pom.xml</relativePath>
  </parent>
  <artifactId>org.ruleproof.updatesite</artifactId>
  <packaging>eclipse-repository</packaging>
</project>
