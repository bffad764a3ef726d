<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins what the DSL and Modeling tools of Eclipse 2025-12 pin, and the oldest ELK that we accept. -->
<feature id="stand-in.xtext-2.41" version="1.0.0">
  <plugin id="org.eclipse.xtend.lib" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.xtend.lib.macro" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.xtext" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.xtext.ide" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.xtext.util" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="2.41.0.v20251124-0739" unpack="false"/>
  <plugin id="org.eclipse.lsp4j" version="0.24.0.v20250131-1745" unpack="false"/>
  <plugin id="org.eclipse.lsp4j.jsonrpc" version="0.24.0.v20250131-1745" unpack="false"/>
  <plugin id="org.eclipse.elk.alg.common" version="0.9.0" unpack="false"/>
  <plugin id="org.eclipse.elk.alg.layered" version="0.9.0" unpack="false"/>
  <plugin id="org.eclipse.elk.core" version="0.9.0" unpack="false"/>
  <plugin id="org.eclipse.elk.graph" version="0.9.0" unpack="false"/>
</feature>
