package org.ruleproof.diagrams.atlas;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.graph.Alarm;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.graph.Place;
import org.ruleproof.diagrams.graph.Sign;
import org.ruleproof.diagrams.model.Graphs;

/** What the objects of an atlas are called, and what can be said of them, in the user's words. */
public final class PlainWords {
  private PlainWords() {}

  public static String name(EObject part) {
    if (part instanceof Graph graph) {
      return title(graph);
    }
    if (part instanceof Node node) {
      return LabelLayout.shortened(node.getCaption());
    }
    if (part instanceof Edge edge) {
      return edge.getFrom().getLabel() + " → " + edge.getTo().getLabel();
    }
    return part instanceof Sign sign ? sign.getText() : "Graphs";
  }

  /** Those that have a value, by name. */
  public static Map<String, String> properties(EObject part) {
    Map<String, String> all = new LinkedHashMap<>();
    all.put("Name", name(part));
    if (part instanceof Graph graph) {
      all.put("Finding", graph.getHeading());
      all.put("Note", graph.getNote());
    }
    if (part instanceof Element element) {
      GraphKind diagram = Atlases.graphOf(element).getKind();
      if (element instanceof Node node) {
        all.put(
            "Kind",
            node.getKind() == NodeKind.RULE ? "rule" : Legend.meaning(node.getKind(), diagram));
        all.put("Status", Legend.meaning(node.getState(), diagram));
        all.put("Value", node.getValue());
        all.put("Holds", node.getSummary());
      } else {
        all.put("Kind", Legend.meaning(((Edge) element).getKind(), diagram));
      }
      all.put("Finding", element.getAlarm() == Alarm.NONE ? "" : element.getAlarm().getLiteral());
      all.put("Text", String.join(" · ", element.getTooltip().lines().toList()));
      element.getPlaces().stream()
          .findFirst()
          .ifPresent(place -> all.put("Written in", where(place)));
    }
    all.values().removeIf(String::isEmpty);
    return all;
  }

  /**
   * It starts with what tells it from the other graphs of its block, since a tab may cut it short.
   */
  private static String title(Graph graph) {
    String whole = graph.getHeading().isEmpty() ? Graphs.title(graph) : graph.getHeading();
    return graph.getLinks().stream()
        .filter(link -> !graph.getScope().isEmpty() && link.getScope().equals(graph.getScope()))
        .map(link -> link.getText() + " in " + whole)
        .findFirst()
        .orElse(whole);
  }

  private static String where(Place place) {
    return place.getFile() + (place.getCell().isEmpty() ? ", line " : ", row ") + place.getLine();
  }
}
