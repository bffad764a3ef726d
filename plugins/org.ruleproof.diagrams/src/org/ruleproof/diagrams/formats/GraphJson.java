package org.ruleproof.diagrams.formats;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;

/** Writes a graph's nodes and edges as JSON. The fields are a public contract. */
final class GraphJson {
  private GraphJson() {}

  static String of(Graph graph) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setIndent("  ");
      out.beginObject().name("nodes").beginArray();
      for (Node node : graph.getNodes()) {
        write(node, out);
      }
      out.endArray().name("edges").beginArray();
      for (Edge edge : graph.getEdges()) {
        write(edge, out);
      }
      out.endArray().endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static void write(Node node, JsonWriter out) throws IOException {
    out.beginObject().name("id").value(node.getId());
    out.name("label").value(node.getLabel());
    out.name("kind").value(node.getKind().getLiteral());
    if (node.getState() != State.PLAIN) {
      out.name("state").value(node.getState().getLiteral());
    }
    if (node.getParent() != null) {
      out.name("parent").value(node.getParent().getId());
    }
    if (!node.getValue().isEmpty()) {
      out.name("value").value(node.getValue());
    }
    finish(node, out);
  }

  private static void write(Edge edge, JsonWriter out) throws IOException {
    out.beginObject().name("from").value(edge.getFrom().getId());
    out.name("to").value(edge.getTo().getId());
    out.name("kind").value(edge.getKind().getLiteral());
    out.name("label").value(edge.getLabel());
    if (!edge.getGroup().isEmpty()) {
      out.name("group").value(edge.getGroup());
    }
    finish(edge, out);
  }

  private static void finish(Element element, JsonWriter out) throws IOException {
    if (element.isCyclic()) {
      out.name("cyclic").value(true);
    }
    if (!element.getPlaces().isEmpty()) {
      out.name("line").value(element.getPlaces().get(0).getLine());
    }
    out.endObject();
  }
}
