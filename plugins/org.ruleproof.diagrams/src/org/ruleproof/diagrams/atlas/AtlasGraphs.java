package org.ruleproof.diagrams.atlas;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.drawing.Layouter;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.folding.GraphScope;
import org.ruleproof.diagrams.folding.Hierarchy;
import org.ruleproof.diagrams.folding.Overview;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.EdgeKind;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.Neighbourhood;

/**
 * Derives the graphs of a document for its atlas: with IDs that are distinct across the atlas, and
 * with places that hold wherever the project is checked out.
 */
public final class AtlasGraphs {
  private static final String STALE =
      "The rules have errors, or no longer hold this block. This is the last good picture.";
  private static final String LOST = "The rules no longer hold this part. This is how it was.";
  private static final String FIXED = "The rules no longer have this finding. This is how it was.";

  /** A graph that is new to the atlas, and its first arrangement. */
  public record Drawing(Graph graph, Arrangement arrangement) {}

  private final Atlas atlas;
  private final Document document;
  private final Function<Document.Part, List<Finding>> checker;
  private final boolean isChecked;
  private final Budget budget;
  private final Map<String, BlockGraphs> blocks = new HashMap<>();

  /**
   * The atlas is only read, and the checker is asked only about the parts that are drawn.
   *
   * @param isChecked whether the checker waits for the solver, so that no finding is still to come
   */
  public AtlasGraphs(
      Atlas atlas,
      Document document,
      Function<Document.Part, List<Finding>> checker,
      boolean isChecked,
      Budget budget) {
    this.isChecked = isChecked;
    this.atlas = atlas;
    this.document = document;
    this.checker = checker;
    this.budget = budget;
  }

  /**
   * The way into the block at an offset, or if there is none, into each block. It is the block's
   * first diagram, unless only another has been stored.
   */
  public List<Address> starts(int offset) {
    List<Document.Part> all =
        document.parts().stream().filter(part -> part.block() != null).toList();
    List<Document.Part> here = all.stream().filter(part -> part.extent().touches(offset)).toList();
    return (here.isEmpty() ? all : here).stream().map(this::start).toList();
  }

  /** Those of a block in order, by key. */
  public Map<String, Finding> findings(String block) {
    return block(block).map(graphs -> graphs.findings).orElse(Map.of());
  }

  /**
   * Where a double-click on a stored element leads, if anywhere: into a box, to where a neighbour
   * is at home, to the element's gravest finding, or into what it heads.
   */
  public Optional<Address> entered(Element element) {
    Graph graph = Atlases.graphOf(element);
    Address here = Address.of(graph);
    String id = Atlases.localId(element);
    if (element instanceof Node node && Graphs.isFolded(node)) {
      return Optional.of(here.inside(id));
    }
    Optional<BlockGraphs> block = block(here.block());
    Optional<Hierarchy> hierarchy =
        block
            .filter(each -> graph.isOverview() && each.has(here))
            .map(each -> each.hierarchy(here));
    if (element instanceof Node node && node.isOutside()) {
      return hierarchy.map(
          whole -> here.inside(Unfolding.scopeOf(whole, whole.around(id).inside())));
    }
    return block
        .flatMap(each -> each.gravest(element.getFindings()))
        .or(() -> element.getFindings().stream().findFirst())
        .map(key -> Address.finding(here.block(), key))
        .or(
            () ->
                hierarchy
                    .filter(whole -> whole.canFold(id))
                    .map(whole -> here.inside(Unfolding.scopeOf(whole, id)))
                    .filter(inside -> !inside.equals(here)));
  }

  /** As much of an address as fits a room; nothing if the rules do not have it. */
  public Optional<Drawing> draw(Address address, Room room, Captions captions) {
    Optional<BlockGraphs> block =
        block(address.block())
            .filter(each -> each.has(address))
            .filter(
                each ->
                    address.scope().isEmpty() || each.hierarchy(address).canFold(address.scope()));
    if (block.isEmpty()) {
      return Optional.empty();
    }
    Hierarchy hierarchy = block.get().hierarchy(address);
    Room left = new Margins(hierarchy.graph(), captions).within(room);
    Overview overview =
        Overview.of(
            hierarchy,
            GraphScope.inside(address.scope()),
            new Layouter(left, captions::size, budget));
    Graph graph = overview.graph();
    graph.getEdges().stream()
        .filter(edge -> !overview.layout().boxes().containsKey(edge.getId()))
        .forEach(edge -> edge.setCaption(""));
    graph.setOverview(true);
    graph.setDownward(runsDownward(graph, overview.layout()));
    String id = Atlases.find(atlas, address).map(Graph::getId).orElseGet(address::id);
    store(graph, id, address, block.get());
    return Optional.of(
        new Drawing(graph, Arrangement.of(graph, overview.layout(), captions, room.width())));
  }

  /** What each graph of the atlas should be now; one that cannot be drawn is kept, with a note. */
  public List<Graph> renewed() {
    return atlas.getGraphs().stream().map(this::renewed).toList();
  }

  private Graph renewed(Graph old) {
    Address address = Address.of(old);
    BlockGraphs block =
        part(old.getBlock())
            .filter(part -> part.problems().stream().noneMatch(each -> each.code() == Code.SYNTAX))
            .flatMap(part -> block(old.getBlock()))
            .orElse(null);
    if (block == null || (!block.has(address) && old.getKind() != GraphKind.FINDING)) {
      return noted(old, STALE);
    }
    if (!block.has(address)) {
      boolean isBlocked = !part(old.getBlock()).orElseThrow().blockers().isEmpty();
      return noted(old, isBlocked ? STALE : isChecked ? FIXED : old.getNote());
    }
    if (!old.isOverview()) {
      return store(
          unfolded(block.whole(old.getKind()), old.getCentre()), old.getId(), address, block);
    }
    Unfolding unfolding = new Unfolding(block.hierarchy(address), old);
    return unfolding
        .scope()
        .map(
            scope -> {
              Graph graph = unfolding.graph(scope);
              return store(graph, old.getId(), address.inside(scope), block);
            })
        .orElseGet(() -> noted(old, LOST));
  }

  private Address start(Document.Part part) {
    List<Address> tops =
        Diagrams.kinds(Objects.requireNonNull(part.block())).stream()
            .map(kind -> Address.top(storedName(part), kind))
            .toList();
    return tops.stream()
        .filter(top -> Atlases.find(atlas, top).isPresent())
        .findFirst()
        .orElse(tops.get(0));
  }

  private Optional<BlockGraphs> block(String name) {
    return part(name)
        .map(
            part ->
                blocks.computeIfAbsent(
                    name,
                    key ->
                        new BlockGraphs(
                            Diagnosis.of(document, part, checker.apply(part), isChecked), budget)));
  }

  private Optional<Document.Part> part(String name) {
    return document.parts().stream()
        .filter(part -> part.block() != null && storedName(part).equals(name))
        .findFirst();
  }

  /** A workbook or a feature model is one block, whose name may change with that of its file. */
  private String storedName(Document.Part part) {
    boolean isWholeFile = part.block() instanceof SheetRows || part.block() instanceof FeatureModel;
    return isWholeFile && !atlas.getGraphs().isEmpty()
        ? atlas.getGraphs().get(0).getBlock()
        : part.name();
  }

  /** A graph that was stored with nothing folded stays so: whole, or around its centre. */
  private static Graph unfolded(Graph whole, String centre) {
    if (!Neighbourhood.isNeeded(whole)) {
      return whole;
    }
    List<Node> named = Graphs.named(whole, centre);
    Graph graph = Neighbourhood.of(whole, named.isEmpty() ? Neighbourhood.start(whole) : named);
    graph.setCentre(centre);
    return graph;
  }

  /** A call may lead back up. */
  private static boolean runsDownward(Graph graph, Layout layout) {
    return !graph.getEdges().isEmpty()
        && graph.getEdges().stream()
            .filter(edge -> edge.getKind() != EdgeKind.CALL)
            .allMatch(
                edge -> layout.box(edge.getFrom()).getMaxY() < layout.box(edge.getTo()).getMinY());
  }

  private static Graph noted(Graph old, String note) {
    Graph kept = EcoreUtil.copy(old);
    kept.setNote(note);
    return kept;
  }

  private Graph store(Graph graph, String id, Address address, BlockGraphs block) {
    graph.setId(id);
    graph.setBlock(address.block());
    graph.setFinding(address.finding());
    graph.setScope(address.scope());
    Path folder = Path.of(document.source().file()).toAbsolutePath().resolveSibling("");
    Graphs.elements(graph)
        .forEach(
            element -> {
              element.setId(id + "." + element.getId());
              element
                  .getPlaces()
                  .forEach(place -> place.setFile(relative(folder, place.getFile())));
            });
    block.sign(graph);
    return graph;
  }

  private static String relative(Path folder, String file) {
    return folder.relativize(Path.of(file).toAbsolutePath()).toString().replace('\\', '/');
  }
}
