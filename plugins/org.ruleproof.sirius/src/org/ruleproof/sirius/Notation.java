package org.ruleproof.sirius;

import static org.ruleproof.sirius.ByName.all;
import static org.ruleproof.sirius.ByName.get;
import static org.ruleproof.sirius.ByName.has;
import static org.ruleproof.sirius.ByName.one;
import static org.ruleproof.sirius.ByName.set;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.diagrams.atlas.Arrangement;
import org.ruleproof.diagrams.atlas.Margins;
import org.ruleproof.diagrams.drawing.NodeLook;
import org.ruleproof.diagrams.graph.Edge;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.Node;

/**
 * Where the figures of one Sirius diagram are, by the IDs of an {@link Arrangement}. That is kept
 * in GMF's notation model. Changes must be made within a command of the session.
 */
final class Notation {
  /** From the corner of a container to the origin of what it holds. */
  private static final int INSET = 6;

  /** How far Sirius sinks a bordered node into its parent. */
  private static final int SUNK = 8;

  private static final int MARK = 16;
  private static final int ARC = 30;

  /** Stands in for the size of a figure that is left to Sirius. */
  private static final NodeLook.Size AUTOMATIC = new NodeLook.Size(100, 40);

  /** The boxes and the texts of a diagram at one moment. */
  record Memento(Map<String, Rectangle2D> boxes, Map<String, String> texts) {}

  private final Graph graph;

  /** Each comes after its container. */
  private final Map<String, EObject> shapes = new LinkedHashMap<>();

  private final Map<String, EObject> lines = new HashMap<>();

  Notation(EObject diagram) {
    graph = (Graph) get(diagram, "target");
    EObject page = pageOf(diagram);
    addShapes(page);
    all(page, "edges").forEach(view -> id(view).ifPresent(id -> lines.put(id, view)));
  }

  /** GMF's own diagram. */
  static EObject pageOf(EObject diagram) {
    return all(diagram, "ownedAnnotationEntries").stream()
        .filter(annotation -> get(annotation, "source").equals("GMF_DIAGRAMS"))
        .map(annotation -> one(annotation, "data"))
        .findFirst()
        .orElseThrow();
  }

  Memento memento() {
    Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    Map<String, String> texts = new HashMap<>();
    shapes.forEach((id, view) -> boxes.put(id, box(view)));
    Stream.of(shapes, lines)
        .forEach(
            views ->
                views.forEach(
                    (id, view) -> texts.put(id, (String) get(one(view, "element"), "name"))));
    return new Memento(boxes, texts);
  }

  /** Whether the graph has gone on without the diagram. */
  boolean isBehind() {
    return !graph.getNodes().stream().map(Node::getId).allMatch(shapes::containsKey);
  }

  /** Sirius's element for the note, or without one for the links. */
  Optional<EObject> heading() {
    return Stream.of("Note", "Links")
        .map(mapping -> shapes.get(Margins.id(graph.getId(), mapping)))
        .filter(Objects::nonNull)
        .findFirst()
        .map(view -> one(view, "element"));
  }

  void arrange(Arrangement arrangement) {
    shapes.forEach(
        (id, view) ->
            Optional.ofNullable(arrangement.boxes().get(id)).ifPresent(box -> place(view, box)));
    for (Edge edge : graph.getEdges()) {
      List<Point2D> route = arrangement.routes().get(edge.getId());
      EObject view = lines.get(edge.getId());
      if (route != null && view != null) {
        placePort(edge, "Arc", ARC, route.get(0));
        placePort(edge, "Mark", MARK, route.get(route.size() - 1));
        EdgeNotation line = new EdgeNotation(edge, view);
        line.route(route, box(one(view, "source")), box(one(view, "target")));
        Optional.ofNullable(arrangement.boxes().get(edge.getId()))
            .ifPresent(text -> line.placeText(route, text));
      }
    }
  }

  private void addShapes(EObject holder) {
    for (EObject view : all(holder, "children")) {
      id(view).ifPresent(id -> shapes.put(id, view));
      addShapes(view);
    }
  }

  /** Nothing for a label, a compartment or a note of the person's own. */
  private static Optional<String> id(EObject view) {
    if (!has(view, "element")
        || !has(one(view, "element"), "actualMapping")
        || !has(one(view, "element"), "target")) {
      return Optional.empty();
    }
    EObject target = one(one(view, "element"), "target");
    String id = target.eIsProxy() ? EcoreUtil.getURI(target).fragment() : EcoreUtil.getID(target);
    String mapping = (String) get(one(one(view, "element"), "actualMapping"), "name");
    return Optional.of(target instanceof Graph || isPort(view) ? Margins.id(id, mapping) : id);
  }

  private static boolean isPort(EObject view) {
    return one(view, "element").eContainingFeature().getName().equals("ownedBorderedNodes");
  }

  /** Puts the dot, ring or arc of an edge, if it has one, on the rim where its line ends. */
  private void placePort(Edge edge, String mapping, int size, Point2D at) {
    EObject view = shapes.get(Margins.id(edge.getId(), mapping));
    if (view != null) {
      Rectangle2D node = box(view.eContainer());
      double x = portStart(at.getX(), node.getMinX(), node.getMaxX(), size);
      double y = portStart(at.getY(), node.getMinY(), node.getMaxY(), size);
      place(view, new Rectangle2D.Double(x, y, size, size));
    }
  }

  private static double portStart(double at, double least, double most, int size) {
    return at < least + 2 ? least - size + SUNK : at > most - 2 ? most - SUNK : at - size / 2.0;
  }

  /** What is where it should be is left alone, since its size may be automatic. */
  private static void place(EObject view, Rectangle2D box) {
    Point2D origin = origin(view);
    Rectangle2D now = box(view);
    EObject bounds = one(view, "layoutConstraint");
    set(bounds, "x", (int) Math.round(box.getX() - origin.getX()));
    set(bounds, "y", (int) Math.round(box.getY() - origin.getY()));
    if (now.getWidth() != box.getWidth() || now.getHeight() != box.getHeight()) {
      set(bounds, "width", (int) Math.round(box.getWidth()));
      set(bounds, "height", (int) Math.round(box.getHeight()));
    }
  }

  private static Rectangle2D box(EObject view) {
    Point2D origin = origin(view);
    EObject bounds = one(view, "layoutConstraint");
    int width = (Integer) get(bounds, "width");
    int height = (Integer) get(bounds, "height");
    return new Rectangle2D.Double(
        origin.getX() + (Integer) get(bounds, "x"),
        origin.getY() + (Integer) get(bounds, "y"),
        width < 0 ? AUTOMATIC.width() : width,
        height < 0 ? AUTOMATIC.height() : height);
  }

  /** A view is placed relative to the node that it borders, or within a container's compartment. */
  private static Point2D origin(EObject view) {
    EObject holder = view.eContainer();
    if (holder.eClass().getName().equals("Diagram")) {
      return new Point2D.Double();
    }
    int inset = isPort(view) ? 0 : INSET;
    Rectangle2D outer = box(isPort(view) ? holder : holder.eContainer());
    return new Point2D.Double(outer.getX() + inset, outer.getY() + inset);
  }
}
