package org.ruleproof.diagrams.atlas;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.Neighbourhood;
import org.ruleproof.diagrams.model.PlaceIndex;

/**
 * Derives the graphs of a document for its atlas: checked, small enough for Sirius, with IDs that
 * are distinct across the atlas, and with places that hold wherever the project is checked out.
 */
public final class AtlasGraphs {
  static final String STALE =
      "The rules have errors, or no longer hold this block. This is the last good picture.";

  /** A diagram that can be drawn. */
  public record Choice(Document.Part part, GraphKind kind) {
    @Override
    public String toString() {
      return part.name() + ": " + Graphs.title(kind);
    }
  }

  private final Document document;
  private final Function<Document.Part, List<Finding>> checker;
  private final Budget budget;
  private final IdentityHashMap<Document.Part, Diagnosis> diagnoses = new IdentityHashMap<>();

  /** The checker gives every finding of a part, and is asked only for those that are drawn. */
  public AtlasGraphs(
      Document document, Function<Document.Part, List<Finding>> checker, Budget budget) {
    this.document = document;
    this.checker = checker;
    this.budget = budget;
  }

  /** The diagrams worth drawing: of the block at an offset, or if there is none, of all blocks. */
  public List<Choice> choices(int offset) {
    List<Choice> all = choices().filter(choice -> isTelling(choice)).toList();
    List<Choice> here =
        all.stream().filter(choice -> choice.part.extent().touches(offset)).toList();
    return here.isEmpty() ? all : here;
  }

  /** A graph; if it is large, the part around what is written at the offset. */
  public Graph graph(Choice choice, int offset) {
    Graph whole = whole(choice);
    List<Element> here =
        offset < 0 || offset > document.source().text().length()
            ? List.of()
            : new PlaceIndex(whole).around(document.source().span(offset, offset));
    return stored(
        whole,
        Graphs.nodesOf(Graphs.withEnds(here)).stream().map(Node::getLabel).findFirst().orElse(""));
  }

  /** What a graph of the atlas should be now; if that cannot be drawn, itself with a note. */
  public Graph renewed(Graph old) {
    return choices()
        .filter(choice -> choice.kind == old.getKind() && choice.part.name().equals(old.getBlock()))
        .filter(
            choice ->
                choice.part.problems().stream().noneMatch(problem -> problem.code() == Code.SYNTAX))
        .findFirst()
        .map(choice -> stored(whole(choice), old.getCentre()))
        .orElseGet(
            () -> {
              Graph kept = EcoreUtil.copy(old);
              kept.setNote(STALE);
              return kept;
            });
  }

  private Stream<Choice> choices() {
    return document.parts().stream()
        .filter(part -> part.block() != null)
        .flatMap(
            part ->
                Diagrams.kinds(Objects.requireNonNull(part.block())).stream()
                    .map(kind -> new Choice(part, kind)))
        .filter(choice -> choice.kind != GraphKind.PETRI);
  }

  /** A block's first kind of diagram always is; another only if it has an edge. */
  private boolean isTelling(Choice choice) {
    Block block = Objects.requireNonNull(choice.part.block());
    Diagnosis unchecked = new Diagnosis(block, List.of(), false);
    return Diagrams.kinds(block).get(0) == choice.kind
        || !Diagrams.graph(unchecked, choice.kind, Audience.PERSON, budget).getEdges().isEmpty();
  }

  private Graph whole(Choice choice) {
    Diagnosis diagnosis =
        diagnoses.computeIfAbsent(
            choice.part, part -> Diagnosis.of(document, part, checker.apply(part), true));
    return Diagrams.graph(diagnosis, choice.kind, Audience.PERSON, budget);
  }

  private Graph stored(Graph whole, String centre) {
    Graph graph = whole;
    if (Neighbourhood.isNeeded(whole)) {
      List<Node> named = Graphs.named(whole, centre);
      graph = Neighbourhood.of(whole, named.isEmpty() ? Neighbourhood.start(whole) : named);
      graph.setCentre(centre);
    }
    String prefix = graph.getId() + ".";
    Path folder = Path.of(document.source().file()).toAbsolutePath().resolveSibling("");
    Graphs.elements(graph)
        .forEach(
            element -> {
              element.setId(prefix + element.getId());
              element
                  .getPlaces()
                  .forEach(place -> place.setFile(relative(folder, place.getFile())));
            });
    return graph;
  }

  private static String relative(Path folder, String file) {
    return folder.relativize(Path.of(file).toAbsolutePath()).toString().replace('\\', '/');
  }
}
