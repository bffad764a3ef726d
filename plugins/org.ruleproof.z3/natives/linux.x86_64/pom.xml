<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-z3-natives</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.ruleproof.z3.linux.x86_64</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties><z3.folder>linux/amd64</z3.folder></properties>
  <build>
    <plugins>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
