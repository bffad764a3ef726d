<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The manual, which releng/manual writes -->
  <extension point="org.eclipse.help.toc">
    <toc file="toc.xml" primary="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.ruleproof.ui.perspective">
      <view id="org.eclipse.help.ui.HelpView" relationship="stack" relative="org.ruleproof.ui.tryIt" visible="false"/>
      <view id="org.eclipse.ui.cheatsheets.views.CheatSheetView" relationship="top" relative="org.ruleproof.ui.tryIt"
          ratio="0.5" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ruleproof.help.HelpViewWorkarounds"/>
  </extension>

  <!-- F1 -->
  <extension point="org.eclipse.help.contexts">
    <contextProvider class="org.ruleproof.help.HelpContexts"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.IWorkbenchPart" class="org.ruleproof.help.PartHelp$Factory">
      <adapter type="org.eclipse.help.IContextProvider"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.ide.markerHelp">
    <markerHelp markerType="org.ruleproof.ui.problem" helpContextProvider="org.ruleproof.help.MarkerHelp"/>
    <markerHelp markerType="org.ruleproof.ui.summary" helpContextProvider="org.ruleproof.help.MarkerHelp"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ruleproof.help.key" categoryId="org.eclipse.ui.category.help" name="Help on the Selection"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.ruleproof.help.key" class="org.ruleproof.help.HelpKeyHandler">
      <activeWhen>
        <with variable="activePart"><adapt type="org.eclipse.help.IContextProvider"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F1" platform="gtk" commandId="org.ruleproof.help.key"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" platform="cocoa" commandId="org.ruleproof.help.key"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- The cheat sheet -->
  <extension point="org.eclipse.ui.cheatsheets.cheatSheetContent">
    <category id="org.ruleproof.help.cheatSheets" name="Ruleproof"/>
    <cheatsheet id="org.ruleproof.help.firstForm" name="Prove your first form"
        category="org.ruleproof.help.cheatSheets" contentFile="first-form.xml">
      <description>From an empty workspace to a proved form, in five minutes.</description>
    </cheatsheet>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.ruleproof.help.CheatSheetOffer"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.ruleproof.help.firstForm" categoryId="org.eclipse.ui.category.help"
        name="Prove Your First Form" defaultHandler="org.ruleproof.help.CheatSheetOffer"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.tutorials">
      <command commandId="org.eclipse.ui.help.displayHelp" label="Ruleproof Manual">
        <parameter name="href" value="/org.ruleproof.help/README.html"/>
      </command>
      <command commandId="org.ruleproof.help.firstForm" label="Ruleproof: Prove Your First Form"/>
    </menuContribution>
  </extension>
</plugin>
