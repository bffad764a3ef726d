<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.ruleproof.z3</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>lib/classes</outputDirectory>
              <includes>com/**/*.class,tools/**/*.class</includes>
              <artifactItems>
                <artifactItem><groupId>tools.aqua</groupId><artifactId>z3-turnkey</artifactId><version>${z3.version}</version></artifactItem>
                <artifactItem><groupId>tools.aqua</groupId><artifactId>turnkey-support</artifactId><version>1.0.0</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
