package org.ruleproof.cli.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Extensions;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.BlockFile;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Audience;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Scene;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.model.Graphs;
import org.ruleproof.diagrams.model.Neighbourhood;
import org.ruleproof.io.files.AtomicFile;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graph}: a block as a diagram. */
@Command(description = "Draw a block as a diagram.")
public final class GraphCommand extends Subcommand {
  /** A form with more nodes and edges than this is drawn without waiting for the solver. */
  private static final int LARGEST_CHECKED = 3_000;

  @Mixin private BlockFile file = new BlockFile();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "ar, dependencies, tree, dataflow or petri. By default, what suits the block.")
  private @Nullable String kind;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg, dot, json or pnml. By default, as --out ends, or else svg.")
  private @Nullable String format;

  @Option(names = "--around", paramLabel = "NAME", description = "Only the neighbourhood of this.")
  private @Nullable String around;

  @Option(names = "--out", paramLabel = "PATH", description = "Write this file.")
  private @Nullable Path out;

  @Override
  protected Exit run(Invocation call) throws IOException {
    if (out != null && Formats.isKnown(out)) {
      throw CommandFailure.usage(
          "`--out` takes the file for the diagram, and " + out + " is named as rules are");
    }
    GraphFormat chosen = format();
    LoadedFile loaded = call.load(file.path());
    if (out != null) {
      call.inputs().requireOther(out);
    }
    Document document = loaded.document();
    Document.Part part = file.pickPart(document);
    GraphKind drawn = kind(Objects.requireNonNull(part.block()), chosen);
    Audience audience = chosen == GraphFormat.JSON ? Audience.PROGRAM : Audience.PERSON;
    Graph graph = cut(graph(loaded, part, drawn, audience, call.budget()), chosen, call);
    String text = chosen.write(graph, () -> Scene.of(graph, call.budget()));
    if (out == null) {
      call.out().print(text);
    } else {
      AtomicFile.write(out, text);
    }
    List<Finding> errors = document.presentable(part.blockers());
    errors.forEach(
        error ->
            call.tell(
                error.place() + ": error: " + error.message() + " [" + error.code().id() + "]"));
    return Exit.of(errors, Severity.ERROR);
  }

  private GraphFormat format() {
    if (format == null) {
      return out == null
          ? GraphFormat.SVG
          : GraphFormat.ofFile(out.toString()).orElse(GraphFormat.SVG);
    }
    return choose("format", format, List.of(GraphFormat.values()), GraphFormat::id);
  }

  private GraphKind kind(Block block, GraphFormat chosen) {
    List<GraphKind> kinds = Diagrams.kinds(block);
    GraphKind wanted =
        kind != null
            ? choose("kind", kind, GraphKind.VALUES, GraphKind::getLiteral)
            : chosen == GraphFormat.PNML ? GraphKind.PETRI : kinds.get(0);
    if (!kinds.contains(wanted)) {
      String others = kinds.stream().map(GraphKind::getLiteral).collect(Collectors.joining(", "));
      throw CommandFailure.usage(
          "`" + block.name() + "` has no diagram of kind " + wanted + "; it has " + others);
    }
    if (!chosen.holds(wanted)) {
      throw CommandFailure.usage(
          "PNML holds only Petri nets; use --kind petri, or another --format");
    }
    return wanted;
  }

  /** Only a status and a state of proof need the solver, so only their diagrams wait for it. */
  private static Graph graph(
      LoadedFile file, Document.Part part, GraphKind kind, Audience audience, Budget budget) {
    Document document = file.document();
    Graph quick =
        Diagrams.graph(
            Diagnosis.of(document, part, document.basicFindings(), false), kind, audience, budget);
    boolean worthChecking =
        kind == GraphKind.TREE || (kind == GraphKind.AR && Graphs.size(quick) <= LARGEST_CHECKED);
    if (!worthChecking || !part.blockers().isEmpty()) {
      return quick;
    }
    Checker checker = new Checker(new CheckOptions(budget, false, Extensions.load()));
    List<Finding> findings = checker.check(file, List.of(part), Cancellation.NEVER);
    return Diagrams.graph(Diagnosis.of(document, part, findings, true), kind, audience, budget);
  }

  private Graph cut(Graph whole, GraphFormat chosen, Invocation call) {
    if (around != null) {
      List<Node> centre = Graphs.named(whole, around);
      if (centre.isEmpty()) {
        throw CommandFailure.unknown(
            "node", around, whole.getNodes().stream().map(Node::getLabel).distinct().toList());
      }
      return Neighbourhood.of(whole, centre);
    }
    long allowed = call.budget().allowed(Limit.DIAGRAM_SIZE);
    if (chosen != GraphFormat.SVG || Graphs.size(whole) <= allowed) {
      return whole;
    }
    call.tell(
        "Drawing one neighbourhood; choose it with --around NAME. The whole would have "
            + Limit.DIAGRAM_SIZE.explain(allowed));
    return Neighbourhood.of(whole, Neighbourhood.start(whole));
  }

  private static <T> T choose(String what, String word, List<T> choices, Function<T, String> name) {
    return choices.stream()
        .filter(choice -> name.apply(choice).equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> CommandFailure.unknown(what, word, choices.stream().map(name).toList()));
  }
}
