package org.ruleproof.diagrams.builders;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Section;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.NodeKind;
import org.ruleproof.diagrams.model.GraphBuilder;
import org.ruleproof.diagrams.model.GraphPlaces;
import org.ruleproof.diagrams.model.Graphs;

/** The frames of a form's sections and groups, each added to a graph when it is first asked for. */
public final class SectionFrames {
  private static final Pattern ENTRY = Pattern.compile("\\[[^]]*]");

  private final GraphBuilder builder;

  /** By where they are declared: all the entries of a group share their frames. */
  private final Map<Span, Node> frames = new HashMap<>();

  SectionFrames(GraphBuilder builder) {
    this.builder = builder;
  }

  /** A name without the numbers of entries. */
  public static String declared(String name) {
    return ENTRY.matcher(name).replaceAll("");
  }

  /** Names it, and gives its label too where it has one. */
  static void caption(Node node, String label) {
    String name = node.getLabel().substring(node.getLabel().lastIndexOf('.') + 1);
    node.setCaption(label.isBlank() ? name : name + ": " + GraphPlaces.oneLine(label));
    node.setTooltip((node.getCaption() + "\n" + node.getTooltip()).strip());
  }

  @Nullable Node of(@Nullable Section innermost) {
    Node frame = null;
    for (Section section : Section.pathTo(innermost)) {
      if (section.kind() != Section.Kind.ENTRY) {
        frame = frame(declared(section.name()), section.label(), section.place(), frame);
      }
    }
    return frame;
  }

  /** That of the group or repeat in a row; none for the index -1. */
  @Nullable Node of(List<SheetRow> rows, int index) {
    Deque<SheetRow> path = new ArrayDeque<>();
    for (int next = index; next >= 0; next = rows.get(next).parent()) {
      path.push(rows.get(next));
    }
    Node frame = null;
    for (SheetRow row : path) {
      frame = frame(row.name(), row.label(), row.place(), frame);
    }
    return frame;
  }

  Node frame(String name, String label, Span place, @Nullable Node parent) {
    return frames.computeIfAbsent(
        place,
        key -> {
          Node frame = builder.node(NodeKind.SECTION, name, name, place);
          caption(frame, label);
          Graphs.nest(frame, parent);
          return frame;
        });
  }
}
