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
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.drawing.EdgeLook;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphPackage;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.sirius.AtlasFile;
import org.ruleproof.sirius.Services;
import org.ruleproof.workbench.WorkbenchCase;
import org.w3c.dom.Element;

/** Checks what Sirius would accept on loading and only trip over when it draws. */
class ViewpointTest extends WorkbenchCase {
  private static final Pattern EXPRESSION =
      Pattern.compile(".*Expression|precondition|red|green|blue");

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
        .hasSize(12)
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
        .hasSize(8)
        .allSatisfy(
            tool ->
                assertThat(within(tool).map(each -> each.getAttribute("browseExpression")))
                    .contains("service:element.openSource"));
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

    List<String> written =
        within(odesign.root)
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

  /** Maps each element, and checks that kinds which the view tells apart differ here too. */
  private void draw(Element description, Graph graph) throws Exception {
    Element layer =
        odesign.resolve(
            "//@ownedViewpoints.0/@ownedRepresentations[name='"
                + graph.getKind()
                + "']/@defaultLayer");
    Map<List<Object>, Object> lookOfStyle = new HashMap<>();
    List<EObject> mapped = new ArrayList<>();
    for (Element mapping :
        within(layer).filter(each -> each.getTagName().endsWith("Mappings")).toList()) {
      Object candidates = evaluate(mapping, "semanticCandidatesExpression", graph);
      for (Object candidate : candidates instanceof List<?> list ? list : List.of(candidates)) {
        EObject element = (EObject) candidate;
        assertThat(domain(mapping.getAttribute("domainClass")).isInstance(element)).isTrue();
        mapped.add(element);
        evaluateAll(description, mapping, element);
        Object look =
            element instanceof Node node
                ? NodeLook.of(node.getKind())
                : element instanceof Edge edge ? EdgeLook.of(edge.getKind()) : graph;
        Object thickness = element == graph ? 0 : odesign.evaluate("service:thickness", element);
        assertThat(
                lookOfStyle.computeIfAbsent(
                    List.of(style(mapping, element), thickness), key -> look))
            .isEqualTo(look);
      }
    }
    assertThat(mapped).containsAll(Graphs.elements(graph).toList());
  }

  /** Evaluates all that a mapping holds or refers to, and the filters that refer to it. */
  private void evaluateAll(Element description, Element mapping, EObject element) throws Exception {
    Set<Element> parts = within(mapping).collect(Collectors.toCollection(LinkedHashSet::new));
    for (Element part : List.copyOf(parts)) {
      attributes(part)
          .forEach(
              (name, value) -> {
                if (value.startsWith("//@")) {
                  Element target = odesign.resolve(value);
                  parts.addAll(name.endsWith("Mapping") ? List.of() : within(target).toList());
                }
              });
    }
    within(description)
        .filter(each -> each.getTagName().equals("filters") && each.hasAttribute("mappings"))
        .filter(
            each ->
                Stream.of(each.getAttribute("mappings").split(" "))
                    .map(odesign::resolve)
                    .anyMatch(mapping::equals))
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

  private static Class<?> resultType(String attribute) {
    if (attribute.matches("red|green|blue|.*ComputationExpression")) {
      return Integer.class;
    }
    if (attribute.matches("(?i).*(condition|predicate).*")) {
      return Boolean.class;
    }
    return attribute.matches("(label|tooltip)Expression") ? String.class : EObject.class;
  }

  private Element style(Element mapping, EObject element) throws Exception {
    for (Element conditional : children(mapping, "conditionnalStyles")) {
      if ((Boolean) evaluate(conditional, "predicateExpression", element)) {
        return conditional;
      }
    }
    return mapping;
  }

  private Object evaluate(Element owner, String attribute, EObject self) throws Exception {
    evaluated.add(key(owner, attribute));
    return odesign.evaluate(owner.getAttribute(attribute), self);
  }

  private static List<String> expressions(Element element) {
    return attributes(element).keySet().stream().filter(EXPRESSION.asMatchPredicate()).toList();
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

  private List<Graph> graphsOfTheExamples() throws Exception {
    List<Graph> graphs = new ArrayList<>();
    example("state-tax.csv");
    for (String name :
        List.of(
            "hidden-conflict",
            "new-account",
            "responses",
            "let-order",
            "sales-tax",
            "factorial",
            "family",
            "cash-machine")) {
      AtlasGraphs derived = new AtlasFile(example(name + ".rules")).derive(Cancellation.NEVER);
      derived.choices(-1).forEach(choice -> graphs.add(derived.graph(choice, -1)));
    }
    return graphs;
  }
}
