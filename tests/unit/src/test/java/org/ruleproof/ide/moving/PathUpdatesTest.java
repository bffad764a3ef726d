package org.ruleproof.ide.moving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Workspace;

class PathUpdatesTest {
  @TempDir Path root;
  private final Map<Path, String> texts = new LinkedHashMap<>();

  private void file(String name, String text) {
    texts.put(root.resolve(name), text);
  }

  /** The new text of each file that changes, for pairs of an old place and a new one. */
  private Map<String, String> moving(String... pairs) {
    Map<Path, Path> moves = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      moves.put(root.resolve(pairs[i]), root.resolve(pairs[i + 1]));
    }
    Workspace unsaved = Workspace.STANDARD.overlaidBy(path -> Optional.ofNullable(texts.get(path)));
    Map<String, String> changed = new HashMap<>();
    PathUpdates.of(moves, new ProjectFiles(unsaved, texts::keySet))
        .edits()
        .forEach(
            (file, edits) ->
                changed.put(root.relativize(file).toString(), Edit.apply(texts.get(file), edits)));
    return changed;
  }

  @Test
  void importersFollowARenamedFile() {
    file("tax.rules", "package Tax { }");
    file("forms/a.rules", "import \"../tax.rules\"; form F \"tax.rules\" { } // tax.rules");
    file("forms/b.rules", "import \"tax.rules\";");
    assertThat(moving("tax.rules", "my \"tax\".rules"))
        .isEqualTo(
            Map.of(
                "forms/a.rules",
                "import \"../my \\\"tax\\\".rules\"; form F \"tax.rules\" { } // tax.rules"));
  }

  @Test
  void aMovedFileKeepsItsImportsTablesAndLoads() {
    String text =
        """
        import "%1$sbase.rules";
        package P {
          table t(text): text from "%1$sdata/t.csv";
          table u(text): text from "database:u";
        }
        associons A { load r(x) from "%1$sr.csv"; load s(x); }
        """;
    file("a.rules", text.formatted(""));
    assertThat(moving("a.rules", "x/y/a.rules"))
        .isEqualTo(Map.of("a.rules", text.formatted("../../")));
  }

  @Test
  void whatMovesTogetherKeepsItsSpelling() {
    file("lib/a.rules", "import \"./b.rules\"; import \"../c.rules\"; import \"../d.rules\";");
    file(
        "main.rules",
        "import \"lib\\\\a.rules\"; package P { table t(text): text from \"lib/t.csv\"; }");
    assertThat(moving("lib", "old/lib", "c.rules", "old/c.rules"))
        .isEqualTo(
            Map.of(
                "lib/a.rules",
                "import \"./b.rules\"; import \"../c.rules\"; import \"../../d.rules\";",
                "main.rules",
                "import \"old/lib/a.rules\"; package P { table t(text): text from \"old/lib/t.csv\"; }"));
  }

  @Test
  void aPathThatLeavesARenamedFolderAndComesBackIsUpdated() {
    file("lib/a.rules", "import \"../lib/b.rules\";");
    assertThat(moving("lib", "shared")).isEqualTo(Map.of("lib/a.rules", "import \"b.rules\";"));
  }

  @Test
  void anAbsolutePathStaysAbsolute() {
    String line = "import \"" + root + "/%s.rules\";";
    file("a.rules", line.formatted("b"));
    assertThat(moving("a.rules", "x/a.rules")).isEmpty();
    assertThat(moving("b.rules", "c.rules")).isEqualTo(Map.of("a.rules", line.formatted("c")));
  }

  @Test
  void aSyntaxErrorElsewhereIsNoObstacle() {
    file("a.rules", "import \"b.rules\"; form F { input");
    assertThat(moving("b.rules", "c.rules"))
        .isEqualTo(Map.of("a.rules", "import \"c.rules\"; form F { input"));
  }
}
