package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.diagrams.graph.Node;
import org.ruleproof.diagrams.graph.State;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

class FeatureDiagramTest {
  @TempDir Path folder;

  @Test
  void theNotationMeansWhatTheTreeDoesAndTheMarksAreExact() throws IOException {
    int plain = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomModel model = new RandomModel(seed);
      String text = String.join("\n", model.lines);
      Graph graph = diagram(Files.writeString(folder.resolve("m.uvl"), text));
      IntPredicate inTree = set -> model.tree.stream().allMatch(rule -> rule.test(set));
      int[] valid =
          IntStream.range(0, 1 << RandomModel.SIZE)
              .filter(inTree)
              .filter(set -> model.constraints.stream().allMatch(rule -> rule.test(set)))
              .toArray();

      for (int i = 0; i < RandomModel.SIZE && valid.length > 0; i++) {
        int feature = i;
        long having = Arrays.stream(valid).filter(set -> RandomModel.has(set, feature)).count();
        assertThat(graph.getNodes().get(i).getState())
            .as("feature %d of%n%s", i, text)
            .isEqualTo(
                having == 0 ? State.NEVER : having == valid.length ? State.ALWAYS : State.PLAIN);
      }
      if (!text.contains("[")) {
        plain++;
        assertThat(IntStream.range(0, 1 << RandomModel.SIZE).filter(set -> allows(graph, set)))
            .as(text)
            .containsExactlyElementsOf(
                IntStream.range(0, 1 << RandomModel.SIZE).filter(inTree).boxed().toList());
      }
    }
    assertThat(plain).isGreaterThan(15);
  }

  @Test
  void otherBoundsAreWrittenOnTheParent() throws IOException {
    Graph graph =
        diagram(
            Files.writeString(
                folder.resolve("m.uvl"), "features\n R\n  [2..3]\n   A\n   B\n   C\n   D\n"));

    assertThat(graph.getNodes().get(0).getDetail()).isEqualTo("group [2..3]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"berkeleydb.uvl", "axtls.uvl", "automotive01.uvl"})
  void theMarksOfARealModelAreItsKnownDeadAndCoreFeatures(String name) throws IOException {
    JsonObject truth =
        JsonParser.parseString(Files.readString(Checkout.data("uvl/truth.json")))
            .getAsJsonObject()
            .getAsJsonObject(name);
    Graph graph = diagram(Checkout.data("uvl/" + name));

    Map.of("dead", State.NEVER, "core", State.ALWAYS)
        .forEach(
            (list, state) ->
                assertThat(
                        graph.getNodes().stream()
                            .filter(node -> node.getState() == state)
                            .map(Node::getLabel))
                    .containsExactlyInAnyOrderElementsOf(
                        truth.getAsJsonArray(list).asList().stream()
                            .map(JsonElement::getAsString)
                            .toList()));
  }

  /** Reads the picture as its legend says. */
  private static boolean allows(Graph graph, int set) {
    Predicate<Node> has = node -> RandomModel.has(set, graph.getNodes().indexOf(node));
    return has.test(graph.getNodes().get(0))
        && graph.getEdges().stream()
            .allMatch(
                edge -> {
                  long chosen =
                      graph.getEdges().stream()
                          .filter(
                              each ->
                                  each.getGroup().equals(edge.getGroup()) && has.test(each.getTo()))
                          .count();
                  return !has.test(edge.getFrom())
                      ? !has.test(edge.getTo())
                      : switch (edge.getKind()) {
                        case MANDATORY -> has.test(edge.getTo());
                        case OR_GROUP -> chosen >= 1;
                        case ALTERNATIVE -> chosen == 1;
                        default -> true;
                      };
                });
  }

  private static Graph diagram(Path file) throws IOException {
    Document document = Workspace.STANDARD.load(file).document();
    return Diagrams.nested(
        Diagnosis.of(document, document.parts().get(0), Uncached.findings(document), true),
        GraphKind.FEATURES,
        Budget.STANDARD);
  }
}
