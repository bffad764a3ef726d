<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ruleproof.sirius.feature" label="Ruleproof Sirius Diagrams" version="0.1.0.qualifier" provider-name="Ruleproof">
  <description>
    A Sirius viewpoint that shows rules as diagrams which you can arrange and export. Eclipse installs
    Sirius with it, if one of your software sites has Sirius.
  </description>
  <copyright>Copyright (c) 2026 the Ruleproof contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    This program and the accompanying materials are made available under the terms of the Eclipse
    Public License 2.0, at https://www.eclipse.org/legal/epl-2.0/. The libraries that come with it
    keep their own licences, which are in the folder third-party of the feature org.ruleproof.feature.
  </license>

  <requires>
    <import feature="org.ruleproof.feature" version="0.1.0" match="greaterOrEqual"/>
  </requires>

  <plugin id="org.ruleproof.sirius" version="0.0.0"/>
</feature>
