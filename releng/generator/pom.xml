<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ruleproof-generator</artifactId>
  <packaging>pom</packaging>
  <description>Generates the parser and the EMF models into the src-gen folders of the bundles.</description>

  <properties>
    <mwe2>-XX:TieredStopAtLevel=1 -cp "${generator.classpath}${path.separator}src"
      org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher</mwe2>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.mwe2.launch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.common.types</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>xtext-antlr-generator</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>forget-generated-code</id>
            <phase>initialize</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <filesets>
                <fileset>
                  <directory>${root}/plugins</directory>
                  <includes><include>*/src-gen/**</include></includes>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <outputProperty>generator.classpath</outputProperty>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${java.home}/bin/java</executable>
        </configuration>
        <executions>
          <execution>
            <id>language</id>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <workingDirectory>${root}/plugins/org.ruleproof.language</workingDirectory>
              <commandlineArgs>${mwe2} "file:${root}/plugins/org.ruleproof.language/GenerateRules.mwe2"
                -p "rootPath=${root}/plugins"</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>diagrams</id>
            <phase>generate-sources</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <workingDirectory>${root}/plugins/org.ruleproof.diagrams</workingDirectory>
              <commandlineArgs>${mwe2} "file:${root}/plugins/org.ruleproof.diagrams/Generate.mwe2"
                -p "rootPath=${root}/plugins"</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
