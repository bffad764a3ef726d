package org.ruleproof.workbench.diagrams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ruleproof.workbench.diagrams.Odesign.attributes;
import static org.ruleproof.workbench.diagrams.Odesign.children;
import static org.ruleproof.workbench.diagrams.Odesign.within;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.atlas.Address;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.atlas.IconNames;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.GraphPackage;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.sirius.AtlasFile;
import org.ruleproof.sirius.Services;
import org.ruleproof.workbench.WorkbenchCase;
import org.w3c.dom.Element;

/** Checks what Sirius would accept on loading and only trip over when it draws. */
class ViewpointTest extends WorkbenchCase {
  private static final Pattern EXPRESSION =
      Pattern.compile(".*Expression|precondition|red|green|blue");

  private static final List<String> EXAMPLES =
      List.of(
          "hidden-conflict.rules",
          "new-account.rules",
          "responses.rules",
          "let-order.rules",
          "sales-tax.rules",
          "factorial.rules",
          "family.rules",
          "cash-machine.rules",
          "two-phase-commit.rules",
          "bicycle.uvl",
          "household-survey.xlsx");

  /** Frames in a flow, an A/R graph and a dependency graph. */
  private static final String FRAMED =
      """
      form F { input a: text; section s shown if a selected { input b: text; section t { input c: text; } } }
      package P { input x: integer; y = 1 / x; }
      package Q extends P { z = y + 1; w = z * x; }
      """;

  private static final List<Room> ROOMS =
      List.of(new Room(4000, 4000, true), new Room(300, 200, true));
  private static final Captions CAPTIONS = new Captions(text -> 7.0 * text.length(), 15);

  private final Set<String> evaluated = new HashSet<>();
  private Odesign odesign;

  @BeforeEach
  void load() throws Exception {
    odesign = new Odesign();
  }

  @Test
  void keepsTheVersionThatEverySiriusAccepts() {
    assertThat(odesign.root.getAttribute("version")).isEqualTo("11.1.1.201610211630");
  }

  @Test
  void namesTheRealModelAndServices() {
    assertThat(values("href").filter(href -> !href.startsWith("environment:")))
        .containsOnly(GraphPackage.eNS_URI + "#/");
    assertThat(values("qualifiedClassName")).containsExactly(Services.class.getName());
    assertThat(values("domainClass")).allMatch(name -> domain(name) != null);
  }

  @Test
  void noMappingLetsDeleteRemoveAnElement() {
    assertThat(within(odesign.root).filter(each -> each.getTagName().endsWith("Mappings")))
        .isNotEmpty()
        .allSatisfy(
            mapping ->
                assertThat(
                        odesign
                            .resolve(mapping.getAttribute("deletionDescription"))
                            .getAttribute("precondition"))
                    .isEqualTo("service:never"));
  }

  /** In this tool, {@code self} is Sirius's figure and not our element. */
  @Test
  void aDoubleClickGoesThroughTheElement() {
    assertThat(values("doubleClickDescription").map(odesign::resolve))
        .isNotEmpty()
        .allSatisfy(
            tool ->
                assertThat(within(tool).map(each -> each.getAttribute("browseExpression")))
                    .anyMatch(expression -> expression.startsWith("service:element.")));
  }

  /** The .aird files of the first release refer to these by name and by position. */
  @Test
  void keepsWhatStoredDiagramsReferTo() {
    Map.of(
            "ar", "isBox isDashedBox isPointed isTriangle / isOr isNegation isExclusion isDashed",
            "dependencies", "isBox isPointed / isNegation isDashed",
            "tree", "isBox isDashedBox isPointed / isDashed",
            "dataflow", "isBox / isPersistent")
        .forEach(
            (name, styles) -> {
              String layer =
                  "//@ownedViewpoints.0/@ownedRepresentations[name='" + name + "']/@defaultLayer/";
              List<Element> mappings =
                  Stream.of("@nodeMappings.0", "@nodeMappings.1", "@edgeMappings.0")
                      .map(step -> odesign.resolve(layer + step))
                      .toList();
              assertThat(mappings)
                  .map(each -> each.getAttribute("name"))
                  .containsExactly("Node", "Note", "Edge");
              assertThat(predicates(mappings.get(0))).startsWith(styles.replaceFirst(" /.*", ""));
              assertThat(predicates(mappings.get(2))).startsWith(styles.replaceFirst(".*/ ", ""));
            });
  }

  @Test
  void everyIconIsThere() throws Exception {
    Stream<String> ofGraphs =
        graphsOfTheExamples().stream()
            .flatMap(graph -> Stream.concat(Stream.of(graph), graph.eContents().stream()))
            .map(each -> "/org.ruleproof.sirius/icons/" + IconNames.ofAny(each) + ".svg");

    assertThat(Stream.concat(ofGraphs, values("workspacePath"))).allMatch(ViewpointTest::exists);
  }

  @Test
  void noTextHasBackticks() throws Exception {
    assertThat(
            graphsOfTheExamples().stream()
                .flatMap(graph -> Stream.concat(Stream.of(graph), graph.eContents().stream()))
                .flatMap(each -> each.eClass().getEAllAttributes().stream().map(each::eGet))
                .map(String::valueOf))
        .anyMatch(text -> text.contains("why_not can never be asked"))
        .noneMatch(text -> text.contains("`"));
  }

  @Test
  void everyExpressionEvaluatesOnRealGraphs() throws Exception {
    for (Graph graph : graphsOfTheExamples()) {
      List<Element> fitting = new ArrayList<>();
      for (Element description :
          children(odesign.resolve("//@ownedViewpoints.0"), "ownedRepresentations")) {
        if ((Boolean) evaluate(description, "preconditionExpression", graph)) {
          fitting.add(description);
        }
      }
      assertThat(fitting).as(Graphs.title(graph)).hasSize(1);
      draw(fitting.get(0), graph);
    }

    // Each layer has the same decorators, but not every kind of graph has something to decorate.
    assertThat(
            tagged(odesign.root, "decorationDescriptions").stream()
                .map(Odesign::attributes)
                .distinct())
        .hasSize(4);
    List<String> written =
        within(odesign.root)
            .filter(each -> !each.getTagName().equals("decorationDescriptions"))
            .flatMap(each -> expressions(each).stream().map(name -> key(each, name)))
            .toList();
    assertThat(evaluated).containsAll(written);
    assertThat(odesign.servicesCalled)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Services.class.getDeclaredMethods())
                .filter(each -> Modifier.isPublic(each.getModifiers()))
                .map(Method::getName)
                .toList());
  }

  /** Maps each element as Sirius would: once, and each edge between two that are mapped. */
  private void draw(Element description, Graph graph) throws Exception {
    Element layer = children(description, "defaultLayer").get(0);
    Map<Element, List<EObject>> mapped = new HashMap<>();
    for (Element mapping : mappingsIn(layer)) {
      map(mapping, graph, mapped);
    }
    List<EObject> drawn = new ArrayList<>();
    for (Map.Entry<Element, List<EObject>> each : mapped.entrySet()) {
      Element mapping = each.getKey();
      for (EObject element : each.getValue()) {
        evaluateAll(description, mapping, element);
        if (element != graph && !mapping.getTagName().equals("borderedNodeMappings")) {
          drawn.add(element);
        }
        for (String end :
            mapping.hasAttribute("sourceMapping")
                ? List.of("source", "target")
                : List.<String>of()) {
          assertThat(
                  referred(mapping, end + "Mapping")
                      .flatMap(other -> mapped.getOrDefault(other, List.of()).stream()))
              .containsOnlyOnce((EObject) evaluate(mapping, end + "FinderExpression", element));
        }
      }
    }
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(graph.eContents());
    for (EObject element : drawn) {
      decorate(layer, element);
    }
  }

  private void map(Element mapping, EObject holder, Map<Element, List<EObject>> mapped)
      throws Exception {
    Object candidates = evaluate(mapping, "semanticCandidatesExpression", holder);
    for (Object candidate : candidates instanceof List<?> list ? list : List.of(candidates)) {
      assertThat(domain(mapping.getAttribute("domainClass")).isInstance(candidate)).isTrue();
      mapped.computeIfAbsent(mapping, key -> new ArrayList<>()).add((EObject) candidate);
      for (Element inner : mappingsIn(mapping)) {
        map(inner, (EObject) candidate, mapped);
      }
    }
  }

  /** Those that a layer or a mapping holds or reuses. */
  private List<Element> mappingsIn(Element holder) {
    return Stream.concat(
            within(holder)
                .filter(
                    each ->
                        each.getParentNode() == holder && each.getTagName().endsWith("Mappings")),
            attributes(holder).keySet().stream()
                .filter(name -> name.matches("reused.*Mappings"))
                .flatMap(name -> referred(holder, name)))
        .toList();
  }

  /** Evaluates a mapping's styles, the colours and tools that it names, and the filters on it. */
  private void evaluateAll(Element description, Element mapping, EObject element) throws Exception {
    Set<Element> parts = new LinkedHashSet<>(List.of(mapping));
    Stream.of("style", "conditionnalStyles")
        .flatMap(tag -> children(mapping, tag).stream())
        .flatMap(Odesign::within)
        .forEach(parts::add);
    for (Element part : List.copyOf(parts)) {
      attributes(part).keySet().stream()
          .filter(name -> name.matches("(?i).*(color|description)"))
          .flatMap(name -> referred(part, name))
          .flatMap(Odesign::within)
          .forEach(parts::add);
    }
    within(description)
        .filter(each -> each.getTagName().equals("filters") && each.hasAttribute("mappings"))
        .filter(each -> referred(each, "mappings").anyMatch(mapping::equals))
        .forEach(parts::add);
    for (Element part : parts) {
      for (String name : expressions(part)) {
        if (!name.equals("semanticCandidatesExpression")) {
          assertThat(evaluate(part, name, element))
              .as(key(part, name))
              .isInstanceOf(resultType(name));
        }
      }
    }
  }

  /** Evaluates the decorators, and the actions of the context menu. */
  private void decorate(Element layer, EObject element) throws Exception {
    for (Element decorator : tagged(layer, "decorationDescriptions")) {
      if (domain(decorator.getAttribute("domainClass")).isInstance(element)
          && (Boolean) evaluate(decorator, "preconditionExpression", element)) {
        assertThat((String) evaluate(decorator, "imageExpression", element))
            .matches(ViewpointTest::exists);
      }
    }
    for (Element action : tagged(layer, "menuItemDescription")) {
      if (!action.hasAttribute("precondition")
          || (Boolean) evaluate(action, "precondition", element)) {
        evaluate(tagged(action, "firstModelOperations").get(0), "browseExpression", element);
      }
    }
  }

  private Stream<Element> referred(Element owner, String attribute) {
    return Stream.of(owner.getAttribute(attribute).split(" +")).map(odesign::resolve);
  }

  private static List<Element> tagged(Element top, String tag) {
    return within(top).filter(each -> each.getTagName().equals(tag)).toList();
  }

  private static String predicates(Element mapping) {
    return children(mapping, "conditionnalStyles").stream()
        .map(each -> each.getAttribute("predicateExpression").replace("service:", ""))
        .collect(Collectors.joining(" "));
  }

  private static boolean exists(String path) {
    return Platform.getBundle("org.ruleproof.sirius")
            .getEntry(path.replace("/org.ruleproof.sirius", ""))
        != null;
  }

  private static Class<?> resultType(String attribute) {
    if (attribute.matches("red|green|blue|.*ComputationExpression")) {
      return Integer.class;
    }
    if (attribute.matches("(?i).*(condition|predicate).*")) {
      return Boolean.class;
    }
    return attribute.matches("(label|tooltip)Expression") ? String.class : EObject.class;
  }

  private Object evaluate(Element owner, String attribute, EObject self) throws Exception {
    evaluated.add(key(owner, attribute));
    return odesign.evaluate(owner.getAttribute(attribute), self);
  }

  /** A number or an empty text is a constant. */
  private static List<String> expressions(Element element) {
    return attributes(element).keySet().stream()
        .filter(EXPRESSION.asMatchPredicate())
        .filter(name -> !element.getAttribute(name).matches("-?\\d*"))
        .toList();
  }

  private static String key(Element owner, String attribute) {
    return System.identityHashCode(owner) + " " + attribute + "=" + owner.getAttribute(attribute);
  }

  private Stream<String> values(String attribute) {
    return within(odesign.root)
        .filter(each -> each.hasAttribute(attribute))
        .map(each -> each.getAttribute(attribute));
  }

  private static EClass domain(String name) {
    return (EClass) GraphPackage.eINSTANCE.getEClassifier(name.replaceFirst("^graph::", ""));
  }

  /** Every kind of diagram of each block, whole and folded, and the picture of each finding. */
  private List<Graph> graphsOfTheExamples() throws Exception {
    List<Graph> graphs = new ArrayList<>();
    example("state-tax.csv");
    List<IFile> files = new ArrayList<>();
    for (String name : EXAMPLES) {
      files.add(example(name));
    }
    files.add(file("framed.rules", FRAMED));
    for (IFile file : files) {
      AtlasGraphs derived = new AtlasFile(file).derive(true, Cancellation.NEVER);
      for (Address start : derived.starts(-1)) {
        Stream.concat(
                Stream.of(GraphKind.values())
                    .filter(kind -> kind != GraphKind.PETRI)
                    .map(kind -> Address.top(start.block(), kind)),
                derived.findings(start.block()).keySet().stream()
                    .map(key -> Address.finding(start.block(), key)))
            .flatMap(
                address ->
                    ROOMS.stream().flatMap(room -> derived.draw(address, room, CAPTIONS).stream()))
            .forEach(drawing -> graphs.add(drawing.graph()));
      }
    }
    return graphs;
  }
}
