<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="https://ruleproof.org/rules" class="org.ruleproof.language.rules.RulesPackage"
        genModel="org/ruleproof/language/model/Rules.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rules" class="org.ruleproof.language.RulesResourceFactory"/>
  </extension>
</plugin>
