<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.ruleproof.ui.diagrams.view" name="Diagram" category="org.ruleproof.ui.views"
        icon="icons/diagram.svg" class="org.ruleproof.ui.diagrams.DiagramView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ruleproof.ui.perspective">
      <view id="org.ruleproof.ui.diagrams.view" relationship="stack" relative="org.ruleproof.ui.tryIt"/>
      <viewShortcut id="org.ruleproof.ui.diagrams.view"/>
    </perspectiveExtension>
  </extension>
</plugin>
