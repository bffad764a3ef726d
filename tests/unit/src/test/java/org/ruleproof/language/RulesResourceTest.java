package org.ruleproof.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ruleproof.language.Resources.all;
import static org.ruleproof.language.Resources.declaration;
import static org.ruleproof.language.Resources.load;
import static org.ruleproof.language.Resources.root;

import com.google.common.collect.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.Declaration;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.FlowReference;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.LeftTerm;
import org.ruleproof.language.rules.MenuReference;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.Reference;
import org.ruleproof.language.rules.RulesPackage;
import org.ruleproof.language.scoping.BuiltInDeclarations;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** A rule file in a plain EMF resource set. */
class RulesResourceTest {
  private static final String SHOP = "import \"lib/tax é.rules\";\nform Shop uses Tax { }\n";
  private static final String TAX =
      "package Tax { table rate(text): decimal from \"rates.csv\"; due = rate(\"a\"); }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.ruleproof.language.Examples#withSnippets")
  void everyLinkAgreesWithTheSymbolTable(Path path) throws IOException {
    RuleFile file = Read.READER.open(path);
    Resource resource = load(path);
    EcoreUtil.resolveAll(resource.getResourceSet());
    for (Name name : all(resource, Name.class)) {
      EStructuralFeature link = name.eClass().getEStructuralFeature("target");
      if (link == null || isFieldOfARefusal(name, file) || isElement(name, file)) {
        continue;
      }
      Optional<Symbol> symbol = file.symbols().at(offset(name)).map(Occurrence::symbol);
      Declaration target = (Declaration) name.eGet(link);
      if (target.eIsProxy()) {
        assertThat(file.document().quickFindings())
            .as("why %s is not linked", name)
            .anyMatch(finding -> finding.code().stopsCommands());
        boolean wrongKind = name instanceof MenuReference || name instanceof FlowReference;
        assertThat(symbol.isEmpty() || wrongKind || !file.tree().errors().isEmpty()).isTrue();
      } else if (symbol.orElseThrow().isBuiltIn()) {
        assertThat(target.eResource().getURI()).isEqualTo(BuiltInDeclarations.LOCATION);
        assertThat(WrittenNames.of(target.getName())).isEqualTo(symbol.get().name());
      } else {
        assertThat(target.eResource().getURI().toFileString() + "@" + offset(target.getName()))
            .isEqualTo(symbol.get().place().file() + "@" + symbol.get().place().start());
        assertThat(target.eResource().getResourceSet()).isSameAs(resource.getResourceSet());
      }
    }
    assertThat(file.document().quickFindings().stream().map(Finding::message))
        .containsAll(errors(resource));
    assertThat(Resources.bytes(resource)).isEqualTo(Files.readAllBytes(path));
  }

  /** An atom or a numbered unknown within an expression has no declaration. */
  private static boolean isElement(Name name, RuleFile file) {
    return EcoreUtil2.getContainerOfType(name, LeftTerm.class) != null
        && name.eContainingFeature() != RulesPackage.Literals.INVOCATION__FUNCTION
        && file.symbols().at(offset(name)).stream()
            .allMatch(use -> use.symbol().kind() == SymbolKind.UNKNOWN);
  }

  /** What only ever fails has no type, and so declares no field. */
  private static boolean isFieldOfARefusal(Name name, RuleFile file) {
    return name.eContainer() instanceof FieldAccess access
        && access.getField() == name
        && access.getTarget() instanceof Name record
        && file.symbols()
            .at(offset(record))
            .filter(use -> use.symbol().extent().text().contains("= fail("))
            .isPresent();
  }

  @Test
  void aNameLinksByItsType() throws IOException {
    Resource resource =
        Resources.of(
            """
            package P {
              type A = one of { red }; type B = one of { red };
              external f(A): text; external f(integer): text;
              input b: B; x = b = red; y = f(1);
            }
            """);
    assertThat(all(resource, Reference.class))
        .extracting(use -> EcoreUtil.getURI(use.getTarget()).fragment())
        .containsExactly(
            "//@blocks.0/@members.4/@items.0",
            "//@blocks.0/@members.1/@definition/@literals.0",
            "//@blocks.0/@members.3");
  }

  @Test
  void anUnknownNameIsAnErrorWithItsHint() throws IOException {
    Resource resource = Resources.of("package P {\n  total = 1;\n  x = totl + abs(total);\n}");
    EcoreUtil.resolveAll(resource);
    assertThat(resource.getErrors())
        .extracting(error -> error.getLine() + ":" + error.getColumn() + " " + error.getMessage())
        .containsExactly("3:7 `totl` is not declared; did you mean `total`?");
  }

  @Test
  void followsImportsAndTablesByAPlatformUri() throws IOException {
    Files.createDirectory(folder.resolve("lib"));
    write("shop.rules", SHOP);
    write("lib/tax é.rules", TAX);
    write("lib/rates.csv", "kind,rate\na,0.2\n");
    ResourceSet set = new ResourceSetImpl();
    set.getURIConverter()
        .getURIMap()
        .put(URI.createURI("platform:/resource/p/"), URI.createFileURI(folder + "/"));
    Resource shop = set.getResource(URI.createURI("platform:/resource/p/shop.rules"), true);
    EObject tax = ((FormBlock) root(shop).getBlocks().get(0)).getUses().getTarget();
    assertThat(tax.eResource().getURI().toPlatformString(true)).isEqualTo("/p/lib/tax é.rules");
    assertThat(root(shop).getImports().get(0).getPath().getTarget()).isSameAs(tax.eContainer());
    assertThat(set.getResources()).containsExactly(shop, tax.eResource());
    assertThat(shop.getErrors()).isEmpty();
  }

  @Test
  void readsImportsThroughTheUriConverter() {
    Map<String, String> store =
        Map.of(
            "/a/heir.rules",
            "import \"../base.rules\"; package H extends B { y = x; }",
            "/base.rules",
            "package B { x = 1; }");
    ResourceSet set = new ResourceSetImpl();
    set.getURIConverter()
        .getURIHandlers()
        .add(
            0,
            new URIHandlerImpl() {
              @Override
              public boolean exists(URI uri, Map<?, ?> options) {
                return store.containsKey(uri.path());
              }

              @Override
              public InputStream createInputStream(URI uri, Map<?, ?> options) {
                return new ByteArrayInputStream(
                    store.get(uri.path()).getBytes(StandardCharsets.UTF_8));
              }
            });
    Resource heir = set.getResource(URI.createURI("memory:/a/heir.rules"), true);
    assertThat(all(heir, Reference.class).get(0).getTarget().eResource().getURI())
        .hasToString("memory:/base.rules");
  }

  @Test
  void aCycleOrAMissingFileIsAnError() throws IOException {
    write("b.rules", "import \"a.rules\"; package B { }");
    Resource a = load(write("a.rules", "import \"b.rules\"; import \"gone.rules\"; import \".\";"));
    EcoreUtil.resolveAll(a.getResourceSet());
    assertThat(errors(a))
        .containsExactly(
            "cannot read `gone.rules`: there is no such file",
            "cannot read `.`: it is a folder",
            "files import each other: a.rules -> b.rules -> a.rules");
    assertThat(a.getResourceSet().getResources()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void keepsTheEncoding(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "// 😀\r\npackage P { größe = 1; x = größe; }\r\n";
    Path file = Files.write(folder.resolve("p.rules"), text.getBytes(charset));
    Resource resource = load(file);
    assertThat(Resources.bytes(resource)).isEqualTo(text.getBytes(charset));
    declaration(resource, "größe").getName().setText("价格");
    resource.save(null);
    assertThat(file).hasBinaryContent(text.replace("größe", "价格").getBytes(charset));
  }

  @Test
  void takesAnotherEncodingOnlyWhereItIsNamed() throws IOException {
    byte[] bytes = "package P { größe = 1; }".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("p.rules"), bytes);
    Resource unread = load(file);
    assertThat(errors(unread)).singleElement().asString().contains("encoding");
    assertThat(Resources.bytes(unread)).isEqualTo(bytes);

    ResourceSet set = new ResourceSetImpl();
    set.getLoadOptions().put(XtextResource.OPTION_ENCODING, "ISO-8859-1");
    Resource named = load(file, set);
    declaration(named, "größe").getName().setText("价格");
    assertThatThrownBy(() -> named.save(null)).isInstanceOf(IOException.class);
    assertThat(file).hasBinaryContent(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"package P { x = ", "package P { x = = 1; y = 2 z = ", "form } {"})
  void deepNestingIsAnError(String start) throws IOException {
    for (String step : List.of("(", "a.")) {
      Resource resource = Resources.of(start + step.repeat(100_000));
      EcoreUtil.resolveAll(resource);
      assertThat(resource.getErrors()).isNotEmpty();
    }
  }

  @Test
  void aChangeOfTheTextLinksAnew() throws IOException {
    String text = "package P { a = 1; b = 2; c = a; }";
    XtextResource resource = (XtextResource) Resources.of(text);
    EcoreUtil.resolveAll(resource);
    resource.update(text.indexOf("a;"), 1, "b");
    assertThat(all(resource, Reference.class).get(0).getTarget())
        .isSameAs(declaration(resource, "b"));
    assertThat(Resources.text(resource)).isEqualTo(text.replace("a;", "b;"));
  }

  @Test
  void anIndexSeesBlocksAndWhatTheyDeclare() throws IOException {
    Resource resource =
        Resources.of(
            """
            form `A.B` { input x: one of { u }; menu pay { card } let y be x; }
            package P { type T = one of { t }; f(n: T): T = m where m = n; end; }
            program G { action o: text = make(); o = top() or { o = make(); o = make(); } }
            """);
    IResourceDescription description =
        Resources.INJECTOR
            .getInstance(IResourceDescription.Manager.class)
            .getResourceDescription(resource);
    IQualifiedNameConverter names = Resources.INJECTOR.getInstance(IQualifiedNameConverter.class);
    assertThat(Streams.stream(description.getExportedObjects()))
        .extracting(each -> names.toString(each.getName()))
        .containsExactly(
            "`A.B` `A.B`.x `A.B`.u `A.B`.pay `A.B`.pay.card P P.T P.T.t P.f G G.make G.top"
                .split(" "));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static int offset(Name name) {
    return NodeModelUtils.findActualNodeFor(name).getOffset();
  }

  private static List<String> errors(Resource resource) {
    return resource.getErrors().stream().map(Resource.Diagnostic::getMessage).toList();
  }
}
