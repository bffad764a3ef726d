package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;

/** Runs the examples on the pages about the kinds of block that have no output beside them. */
class BlockPagesTest {
  private static final String PROGRAM =
      """
      import java.nio.file.Path;
      import java.util.*;
      import org.ruleproof.api.*;

      public class Page {
        public static Object run(Path folder) throws Exception {
          %s
          return %s;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theStoreIsFilledAndWritten() throws Exception {
    Files.copy(Checkout.example("family.rules"), folder.resolve("family.rules"));
    assertThat(run("associons.md", "store.tuples(\"reach\")"))
        .hasToString("[[a, b], [a, c], [b, c]]");
    assertThat(folder.resolve("out/reach.csv")).isNotEmptyFile();
  }

  @Test
  void theKitchenBakes() throws Exception {
    Path examples = Files.createDirectory(folder.resolve("examples"));
    Files.copy(Checkout.example("cake.rules"), examples.resolve("cake.rules"));
    assertThat(run("programs-in-detail.md", "cakes"))
        .hasToString("[{cake=baked smooth sugar}, {cake=baked runny sugar}]");
  }

  @Test
  void thePackagesHaveNoFindings() throws IOException {
    // A block that opens with a file's name has its output beside it.
    for (String rules :
        ManualPage.blocks("packages.md", "rules").stream()
            .filter(block -> !block.startsWith("// "))
            .toList()) {
      Files.writeString(folder.resolve("page.rules"), rules);
      assertThat(Cli.in(folder).run("check", "page.rules").out())
          .as(rules)
          .endsWith("No findings.\n");
    }
  }

  /** Runs the page's Java in the folder, and gives the value of an expression after it. */
  private Object run(String page, String result) throws Exception {
    String statements =
        ManualPage.blocks(page, "java").get(0).replace("Path.of(", "folder.resolve(");
    try (URLClassLoader loader =
        ManualPage.compile(PROGRAM.formatted(statements, result), folder)) {
      return loader.loadClass("Page").getMethod("run", Path.class).invoke(null, folder);
    }
  }
}
