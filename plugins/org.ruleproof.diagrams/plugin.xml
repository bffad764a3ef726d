<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:ruleproof:graph:1" class="org.ruleproof.diagrams.graph.GraphPackage" genModel="model/graph.genmodel"/>
  </extension>
</plugin>
