package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.diagrams.graph.GraphKind;
import org.ruleproof.testing.Cli;

class GraphCommandTest {
  private static final String FORM = "examples/hidden-conflict.rules";

  @TempDir Path folder;

  @Test
  void jsonHasTheFieldsOfTheContract() {
    JsonObject graph = Cli.atRoot().run("graph", FORM, "--kind", "ar", "--format", "json").json();

    assertThat(column(graph, "nodes", "label"))
        .containsExactly("A", "B", "C", "D", "E", "and", "not");
    assertThat(column(graph, "nodes", "kind")).containsOnly("action", "and", "not");
    assertThat(column(graph, "edges", "kind")).containsOnly("and", "not", "e-link", "i-link");
    assertThat(column(graph, "edges", "label")).containsOnly("", "e", "i");
    assertThat(column(graph, "nodes", "id"))
        .containsAll(column(graph, "edges", "from"))
        .containsAll(column(graph, "edges", "to"));
  }

  @Test
  void theFormatFollowsTheNameOfTheFile() throws IOException {
    for (String name : List.of("a.svg", "a.DOT", "a.json", "a.pnml")) {
      assertThat(Cli.atRoot().run("graph", FORM, "--out", folder.resolve(name)).screen()).isEmpty();
    }

    assertThat(folder.resolve("a.svg")).content().contains("<svg ");
    assertThat(folder.resolve("a.DOT")).content().startsWith("digraph");
    assertThat(folder.resolve("a.json")).content().startsWith("{");
    assertThat(folder.resolve("a.pnml")).content().contains("<place id=\"place.error\">");
  }

  @Test
  void aroundTakesAnOptionByItsShortName() {
    JsonObject graph =
        Cli.atRoot()
            .run("graph", "examples/new-account.rules", "--around", "MALE", "--format", "json")
            .json();

    assertThat(column(graph, "nodes", "label"))
        .containsExactly("sel-ser", "sex", "sex.MALE", "sex.FEMALE");
  }

  @Test
  void drawsAFeatureModel() throws IOException {
    Files.writeString(
        folder.resolve("car.uvl"),
        "features\n  Car\n    alternative\n      Petrol\n      Electric\n");

    JsonObject graph = Cli.in(folder).run("graph", "car.uvl", "--format", "json").json();

    assertThat(column(graph, "nodes", "label")).contains("Car", "Petrol", "Electric");
    assertThat(column(graph, "edges", "kind")).containsOnlyOnce("e-link");
  }

  @Test
  void wrongUsageSaysWhatWouldBeRight() {
    assertRefused("did you mean `salary`?", "examples/new-account.rules", "--around", "salery");
    assertRefused("it has ar, dependencies, petri", FORM, "--kind", "tree");
    assertRefused("--kind petri", FORM, "--kind", "ar", "--format", "pnml");
    assertRefused("there is no format `bitmap`", FORM, "--format", "bitmap");
    assertRefused("Factorial, AtMost", "examples/factorial.rules");
  }

  @Test
  void aTooltipTellsOfTheFirstFewFindingsOnly() {
    Drawn drawn = Drawn.text("form F { input a: text; " + "require a;\n".repeat(50) + "}");
    assertThat(drawn.diagnosis().findings()).hasSizeGreaterThan(40);
    assertThat(Drawn.node(drawn.graph(GraphKind.AR), "a").getTooltip().lines())
        .filteredOn(line -> line.startsWith("info: "))
        .hasSize(8);
  }

  @Test
  void aCycleIsDrawnAndReported() throws IOException {
    Files.writeString(
        folder.resolve("loop.rules"),
        "form F { input w: integer; let x be w - y; let y be x - 5; }");

    Cli.Result result = Cli.in(folder).run("graph", "loop.rules", "--format", "json");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("[cycle]");
    assertThat(result.json().getAsJsonArray("edges"))
        .filteredOn(edge -> edge.getAsJsonObject().has("cyclic"))
        .hasSize(2);
  }

  @Test
  void aFileThatCannotBeReadLeavesTheOldPicture() throws IOException {
    Files.writeString(folder.resolve("bad.rules"), "form F { input : text; }");
    Files.writeString(folder.resolve("bad.svg"), "the last good picture");

    Cli.Result result = Cli.in(folder).run("graph", "bad.rules", "--out", "bad.svg");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.screen()).contains("[syntax]");
    assertThat(folder.resolve("bad.svg")).hasContent("the last good picture");
  }

  @Test
  void onlyAPictureIsCutDownPastTheLimit() throws Exception {
    Files.writeString(folder.resolve("chain.rules"), Drawn.chain(2000));

    Cli.Result picture = Cli.in(folder).run("graph", "chain.rules");

    assertThat(picture.exit()).isZero();
    assertThat(picture.err()).contains("--around NAME", "--limit diagram-size=N");
    assertThat(Written.texts(picture.out())).contains("Showing 3 of 2,000 nodes.");
    assertThat(
            Cli.in(folder)
                .run("graph", "chain.rules", "--format", "json")
                .json()
                .getAsJsonArray("nodes"))
        .hasSize(2000);
  }

  @Test
  void aNeighbourhoodKeepsAFewOfVeryManyParallelEdges() throws Exception {
    Files.writeString(
        folder.resolve("same.rules"),
        "form F { input a, b: text; " + "require a if b selected;\n".repeat(4000) + "}");
    Cli.Result picture = Cli.in(folder).run("graph", "same.rules");
    assertThat(Written.texts(picture.out()))
        .contains("a", "b", "Leaving out 3,995 parallel edges.");
  }

  @Test
  void aVeryLongMenuIsDrawnWithWhatPropagationFixes() throws Exception {
    String options =
        IntStream.range(0, 20_000).mapToObj(i -> "o" + i).collect(Collectors.joining(", "));
    Files.writeString(
        folder.resolve("menu.rules"),
        "form F { menu m { " + options + " } allow only 1 option from m; exclude o7; }");
    JsonObject graph = Cli.in(folder).run("graph", "menu.rules", "--format", "json").json();
    assertThat(graph.getAsJsonArray("nodes").asList())
        .filteredOn(node -> node.getAsJsonObject().has("state"))
        .singleElement()
        .asString()
        .contains("m.o7", "never");
  }

  private static void assertRefused(String advice, String... arguments) {
    Cli.Result result =
        Cli.atRoot().run(Stream.concat(Stream.of("graph"), Stream.of(arguments)).toArray());
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(advice);
  }

  private static List<String> column(JsonObject graph, String list, String field) {
    return graph.getAsJsonArray(list).asList().stream()
        .map(each -> each.getAsJsonObject().get(field).getAsString())
        .toList();
  }
}
