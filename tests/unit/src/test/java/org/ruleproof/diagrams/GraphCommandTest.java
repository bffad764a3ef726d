package org.ruleproof.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
    assertRefused("it has ar, flow, dependencies, petri", FORM, "--kind", "tree");
    assertRefused("--kind petri", FORM, "--kind", "ar", "--format", "pnml");
    assertRefused("there is no format `bitmap`", FORM, "--format", "bitmap");
    assertRefused("Factorial, AtMost", "examples/factorial.rules");
    assertRefused("has them on 4, 9", FORM, "--finding", "5");
    assertRefused("did you mean `Frame`?", "examples/bicycle.uvl", "--inside", "Frme");
    assertRefused("a picture of its own", FORM, "--finding", "4", "--kind", "flow");
    assertRefused("graph of a package", FORM, "--set", "A=1");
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
  void aLargePictureIsAnOverviewThatSaysHowToGoIn() throws Exception {
    Files.writeString(folder.resolve("chain.rules"), Drawn.chain(2000));
    Cli cli = Cli.in(folder);

    Cli.Result picture = cli.run("graph", "chain.rules");
    Cli.Result inside = cli.run("graph", "chain.rules", "--inside", "a0..a199");
    Cli.Result whole = cli.run("graph", "chain.rules", "--whole");

    assertThat(picture.exit()).isZero();
    assertThat(picture.err()).contains("--inside a0..a199");
    assertThat(Written.texts(picture.out()))
        .contains("a0 … a199", "200 items")
        .anyMatch(text -> text.contains("--inside NAME"));
    assertThat(Written.texts(inside.out())).contains("a180 … a199").doesNotContain("a200 … a399");
    assertThat(whole.err()).contains("--limit diagram-size=N");
    assertThat(column(cli.run("graph", "chain.rules", "--format", "json").json(), "nodes", "id"))
        .hasSize(2000);
    assertThat(
            column(
                cli.run("graph", "chain.rules", "--format", "json", "--inside", "a0..a199").json(),
                "nodes",
                "id"))
        .hasSize(200);
    assertThat(Written.texts(cli.run("graph", "chain.rules", "--kind", "flow", "--whole").out()))
        .contains("a0", "a1000", "a1999");
  }

  @Test
  void onlyThePictureOfAModelOrAWorkbookHasADefaultOfItsOwn() {
    Map.of(
            "bicycle.uvl",
            "Feature diagram",
            "household-survey.xlsx",
            "Flow of questions",
            "loan.rules",
            "A/R graph")
        .forEach(
            (file, title) -> {
              assertThat(Cli.atRoot().run("graph", "examples/" + file).out())
                  .contains(": " + title + "</title>");
              assertThat(Cli.atRoot().run("graph", "examples/" + file, "--format", "dot").out())
                  .contains(": A/R graph\" {")
                  .doesNotContain("cluster");
            });
  }

  @Test
  void aFindingIsDrawnByItsLine() throws Exception {
    List<String> texts = Written.texts(Cli.atRoot().run("graph", FORM, "--finding", "4").out());

    assertThat(texts)
        .contains("D can never be selected.", "A", "D")
        .anyMatch(text -> text.startsWith("6: exclude A if E"));
  }

  @Test
  void aFindingInWhatIsInheritedIsThatOfTheBlockNamed() throws Exception {
    Files.writeString(
        folder.resolve("p.rules"),
        "package A { input n: integer;\nq = 1 / n; }\npackage B extends A { r = q; }");

    assertThat(Cli.in(folder).run("graph", "p.rules", "--finding", "2").out())
        .contains("<title>A: Finding");
    assertThat(Cli.in(folder).run("graph", "p.rules", "--finding", "2", "--block", "B").out())
        .contains("<title>B: Finding");
  }

  @Test
  void aRunIsShownOnTheNodesOfAPackage() throws IOException {
    Files.writeString(
        folder.resolve("p.rules"), "package P { input a: integer in 0..9; twice = 2 * a; }");

    assertThat(
            column(
                Cli.in(folder).run("graph", "p.rules", "--set", "a=4", "--format", "json").json(),
                "nodes",
                "value"))
        .containsExactlyInAnyOrder("4", "8");
    assertThat(Cli.in(folder).run("graph", "p.rules", "--set", "a=40").exit()).isEqualTo(2);
  }

  @Test
  void veryManyParallelEdgesAreDrawnAsOne() throws Exception {
    Files.writeString(
        folder.resolve("same.rules"),
        "form F { input a, b: text; " + "require a if b selected;\n".repeat(4000) + "}");

    String picture = Cli.in(folder).run("graph", "same.rules").out();

    assertThat(Written.texts(picture)).contains("a", "b");
    assertThat(picture).contains("and 3,994 more").hasSizeLessThan(10_000);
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
