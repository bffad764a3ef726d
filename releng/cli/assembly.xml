<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command-line</id>
  <files>
    <file>
      <source>ruleproof</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../../LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>target/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../../examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
