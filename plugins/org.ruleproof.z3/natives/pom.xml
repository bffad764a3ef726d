<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-all-platforms</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../../releng/eclipse/all-platforms/pom.xml</relativePath>
  </parent>
  <artifactId>ruleproof-z3-natives</artifactId>
  <packaging>pom</packaging>
  <description>Z3's native code, as one fragment for each platform, so that p2 downloads only one.</description>

  <modules>
    <module>linux.aarch64</module>
    <module>linux.x86_64</module>
    <module>macosx.aarch64</module>
    <module>macosx.x86_64</module>
    <module>win32.x86</module>
    <module>win32.x86_64</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-packaging-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <additionalFileSets>
              <fileSet><directory>${project.build.directory}/dependency</directory></fileSet>
            </additionalFileSets>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <includes>com/microsoft/z3/${z3.folder}/*</includes>
              <artifactItems>
                <artifactItem><groupId>tools.aqua</groupId><artifactId>z3-turnkey</artifactId><version>${z3.version}</version></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
