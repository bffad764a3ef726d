package org.ruleproof.workbench.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.sirius.Services;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** The viewpoint's file as plain XML, with as much of Sirius's interpreters as it may use. */
final class Odesign {
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\.(\\d+)|\\[name='([^']*)'])?");

  final Element root;
  final Set<String> servicesCalled = new HashSet<>();

  Odesign() throws Exception {
    try (InputStream in =
        Platform.getBundle("org.ruleproof.sirius")
            .getEntry("description/ruleproof.odesign")
            .openStream()) {
      root =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(in)
              .getDocumentElement();
    }
  }

  /** An element and all below it. */
  static Stream<Element> within(Element top) {
    NodeList all = top.getElementsByTagName("*");
    return Stream.concat(
        Stream.of(top), IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)));
  }

  static List<Element> children(Element parent, String tag) {
    return within(parent)
        .filter(each -> each.getParentNode() == parent && each.getTagName().equals(tag))
        .toList();
  }

  static Map<String, String> attributes(Element element) {
    NamedNodeMap all = element.getAttributes();
    Map<String, String> attributes = new TreeMap<>();
    IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .forEach(each -> attributes.put(each.getNodeName(), each.getNodeValue()));
    return attributes;
  }

  /** The element that an EMF fragment such as {@code //@a.0/@b[name='x']} leads to. */
  Element resolve(String fragment) {
    Element at = root;
    for (Matcher step = STEP.matcher(fragment); step.find(); ) {
      String name = step.group(3);
      List<Element> candidates =
          children(at, step.group(1)).stream()
              .filter(each -> name == null || each.getAttribute("name").equals(name))
              .toList();
      at = candidates.get(step.group(2) == null ? 0 : Integer.parseInt(step.group(2)));
    }
    return at;
  }

  /** Evaluates on an element, which is also what a tool has in its variable {@code element}. */
  Object evaluate(String expression, EObject self) throws Exception {
    String name = expression.replaceFirst("^\\w+:(element\\.)?", "");
    if (expression.equals("var:self")) {
      return self;
    }
    if (expression.startsWith("feature:")) {
      assertThat(self.eClass().getEStructuralFeature(name)).as(expression).isNotNull();
      return self.eGet(self.eClass().getEStructuralFeature(name));
    }
    assertThat(expression).startsWith("service:");
    servicesCalled.add(name);
    Method service =
        Stream.of(Services.class.getMethods())
            .filter(
                each -> each.getName().equals(name) && each.getParameterTypes()[0].isInstance(self))
            .findFirst()
            .orElseThrow(
                () -> new AssertionError(expression + " takes no " + self.eClass().getName()));
    return service.invoke(new Services(), self);
  }
}
