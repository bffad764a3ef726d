<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.ruleproof.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-source-plugin</artifactId>
        <executions>
          <execution>
            <id>feature-source</id>
            <goals><goal>feature-source</goal></goals>
            <configuration>
              <excludes><plugin id="org.ruleproof.z3"/></excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>metadata-of-source-feature</id>
            <phase>package</phase>
            <goals><goal>p2-metadata</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
