package org.ruleproof.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.values.Type;
import org.ruleproof.workspace.Workspace;

class RuleReaderTest {
  private static final String FORM = "form F {\n  input größe:\u00A0text;\n  require grösse;\n}\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> problems(byte[] content) throws IOException {
    return Read.problems(Read.READER.open(Files.write(folder.resolve("a.rules"), content)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAByteOrderMarkAndAnyLineBreak(String charset) throws IOException {
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      assertThat(problems(("\uFEFF" + FORM.replace("\n", lineBreak)).getBytes(charset)))
          .containsExactly(
              "unknown-name at «grösse»: `grösse` is not declared; did you mean `größe`?");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-32"})
  void namesAnEncodingThatItDoesNotRead(String charset) throws IOException {
    assertThat(problems(FORM.getBytes(charset)))
        .singleElement()
        .asString()
        .startsWith("syntax")
        .endsWith("save it as UTF-8");
  }

  @Test
  void anAccentIsTheSameHoweverItWasComposed() {
    assertThat(Read.problems("form F { input caf\u00E9: text; require cafe\u0301; }")).isEmpty();
  }

  @Test
  void followsImportsThroughOtherFilesAndMeetsEachOnce() throws IOException {
    Path base =
        write(
            "lib/base.rules",
            "package Base { table t(text): integer from \"t.csv\"; x = t(\"k\"); }");
    Path table = write("lib/t.csv", "key,value\nk,1\n");
    Path left = write("lib/left.rules", "import \"base.rules\"; package Left extends Base { }");
    Path top =
        write(
            "top.rules",
            "import \"lib/left.rules\"; import \"lib/../lib/base.rules\"; package T extends Left, Base { y = x; }");
    RuleFile file = Read.READER.open(top);
    assertThat(Read.problems(file)).isEmpty();
    assertThat(file.dependencies()).containsExactlyInAnyOrder(base, table, left);
  }

  @Test
  void aMissingFileIsOneErrorAndStillADependency() throws IOException {
    RuleFile file =
        Read.READER.open(
            write("a.rules", "import \"gone.rules\"; package A extends Gone { y = x; }"));
    assertThat(Read.problems(file))
        .containsExactly(
            "unknown-name at «\"gone.rules\"»: cannot read `gone.rules`: there is no such file");
    assertThat(file.dependencies()).containsExactly(folder.resolve("gone.rules"));
    assertThat(file.document().parts().get(0).block()).isNull();
  }

  @Test
  void reportsALoopOfImports() throws IOException {
    write("b.rules", "import \"a.rules\";");
    assertThat(Read.problems(Read.READER.open(write("a.rules", "import \"b.rules\";"))))
        .containsExactly(
            "cycle at «\"a.rules\"»: files import each other: a.rules -> b.rules -> a.rules");
  }

  @Test
  void twoImportedPackagesOfOneNameAreAmbiguous() throws IOException {
    write("b.rules", "package P { }");
    write("c.rules", "package P { }");
    assertThat(
            Read.problems(
                Read.READER.open(
                    write("a.rules", "import \"b.rules\"; import \"c.rules\"; form F uses P { }"))))
        .singleElement()
        .asString()
        .startsWith("ambiguous-name at «P»");
  }

  @Test
  void refusesWhatIsPastALimitAndSaysHowToRaiseIt() throws IOException {
    Document large =
        Workspace.STANDARD
            .with(Budget.STANDARD.with(Limit.FILE_SIZE, 10))
            .load(write("a.rules", FORM))
            .document();
    assertThat(large.quickFindings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("--limit file-size=N");
    assertThat(Read.problems("package P { x = " + "(".repeat(190) + "1" + ")".repeat(190) + "; }"))
        .isEmpty();
    assertThat(Read.problems("package P { x = " + "(".repeat(1_000_000)))
        .singleElement()
        .asString()
        .contains("--limit nesting=N");
  }

  @Test
  void aLongChainOfDefinitionsInAnyOrderNeedsNoDeepStack() {
    String lets =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "let v%d be v%d + 1;".formatted(i, i + 1))
            .collect(Collectors.joining());
    RuleFile file = Read.text("form F { " + lets + " let v20000 be 0.5; }");
    assertThat(Read.problems(file)).isEmpty();
    assertThat(file.symbols().at("form F { let v".length()).orElseThrow().symbol().type())
        .isEqualTo(Type.Basic.DECIMAL);
  }

  @Test
  void aTypeThatGrowsAlongAChainMeetsTheNestingLimit() {
    String lets =
        IntStream.range(0, 5000)
            .mapToObj(i -> "let v%d be [v%d];".formatted(i + 1, i))
            .collect(Collectors.joining());
    assertThat(Read.problems("form F { let v0 be 1; " + lets + " require v5000 = 1; }"))
        .singleElement()
        .asString()
        .contains("--limit nesting=N");
  }

  @Test
  void everyBrokenBlockHasAnErrorHoweverManyCameBefore() {
    RuleFile file =
        Read.text("form F {\n" + "  input ;\n".repeat(500) + "}\nform G { require ; }\nform H { }");
    assertThat(file.document().parts())
        .extracting(part -> part.block() != null)
        .containsExactly(false, false, true);
    assertThat(Read.problems(file)).hasSize(101);
  }
}
