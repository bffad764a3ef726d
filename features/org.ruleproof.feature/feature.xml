<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ruleproof.feature" label="Ruleproof" version="0.1.0.qualifier" provider-name="Ruleproof">
  <description>
    An editor for the rules of forms, product configurations and business calculations. It proves
    them as you type, explains each finding, draws diagrams and lets you try the rules. It also
    checks UVL feature models and XLSForm workbooks.
  </description>
  <copyright>Copyright (c) 2026 the Ruleproof contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse
    Public License 2.0, at https://www.eclipse.org/legal/epl-2.0/. The libraries that come with it
    keep their own licences, which are in the folder third-party of the feature org.ruleproof.feature.
  </license>

  <plugin id="org.ruleproof.z3" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.linux.aarch64" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.win32.x86" os="win32" arch="x86" version="0.0.0"/>
  <plugin id="org.ruleproof.z3.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.ruleproof.core" version="0.0.0"/>
  <plugin id="org.ruleproof.io" version="0.0.0"/>
  <plugin id="org.ruleproof.formats.uvl" version="0.0.0"/>
  <plugin id="org.ruleproof.formats.xlsform" version="0.0.0"/>
  <plugin id="org.ruleproof.language" version="0.0.0"/>
  <plugin id="org.ruleproof.workspace" version="0.0.0"/>
  <plugin id="org.ruleproof.diagrams" version="0.0.0"/>
  <plugin id="org.ruleproof.reports" version="0.0.0"/>
  <plugin id="org.ruleproof.api" version="0.0.0"/>
  <plugin id="org.ruleproof.ide" version="0.0.0"/>
  <plugin id="org.ruleproof.cli" version="0.0.0"/>
  <plugin id="org.ruleproof.ui" version="0.0.0"/>
  <plugin id="org.ruleproof.ui.diagrams" version="0.0.0"/>
  <plugin id="org.ruleproof.help" version="0.0.0"/>
</feature>
