<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ruleproof</groupId>
    <artifactId>ruleproof-eclipse</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>ruleproof-all-platforms</artifactId>
  <packaging>pom</packaging>
  <description>The parent of what holds Z3's fragments. Tycho leaves out those of a platform not listed here.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments>
            <environment><os>linux</os><ws>gtk</ws><arch>aarch64</arch></environment>
            <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
            <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86</arch></environment>
            <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
          </environments>
          <!-- SWT then asks for none of its own fragments: the target platform has only Linux's. -->
          <dependency-resolution>
            <profileProperties><org.eclipse.swt.buildtime>true</org.eclipse.swt.buildtime></profileProperties>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
