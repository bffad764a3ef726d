<?xml version="1.0" encoding="UTF-8"?>
<!-- Pins a later Xtext than the one that we compile against, and its LSP4J. -->
<feature id="stand-in.xtext-2.42" version="1.0.0">
  <plugin id="org.eclipse.xtend.lib" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.xtend.lib.macro" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.xtext" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.xtext.ide" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.xtext.util" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="2.42.0.v20260223-0608" unpack="false"/>
  <plugin id="org.eclipse.lsp4j" version="1.0.0.v20260209-1721" unpack="false"/>
  <plugin id="org.eclipse.lsp4j.jsonrpc" version="1.0.0.v20260209-1721" unpack="false"/>
</feature>
