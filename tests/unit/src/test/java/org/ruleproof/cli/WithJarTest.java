package org.ruleproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.api.Extension;
import org.ruleproof.api.Registry;
import org.ruleproof.testing.Cli;

class WithJarTest {
  /** What the jar names as its extension. */
  public static final class Shouting implements Extension {
    @Override
    public void register(Registry registry) {
      registry.function("shout", String.class, text -> text.toUpperCase(Locale.ROOT));
    }
  }

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("code.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Extension.class.getName()));
      jar.write(Shouting.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(
        folder.resolve("t.rules"),
        """
        package P {
          external shout(text): text;
          input word: text;
          loud = shout(word);
          example "wrong" { word = "a"; expect loud = "a"; }
        }
        form F uses P { input word: text; }
        """);
  }

  @Test
  void packagesAndFormsCallIt() {
    for (String block : List.of("P", "F")) {
      assertThat(
              Cli.in(folder)
                  .run(
                      "run", "t.rules", "--block", block, "--set", "word=hey", "--with", "code.jar")
                  .out())
          .contains("loud = \"HEY\"");
      Cli.Result without =
          Cli.in(folder).run("run", "t.rules", "--block", block, "--set", "word=hey");
      assertThat(without.exit()).isEqualTo(1);
      assertThat(without.err()).contains("`shout` has no body, and nothing supplies one");
    }
  }

  @Test
  void anExampleIsUndecidedWithoutIt() {
    assertThat(Cli.in(folder).run("check", "t.rules").out())
        .contains("[undecided]")
        .doesNotContain("[failed-example]");
    assertThat(Cli.in(folder).run("check", "t.rules", "--with", "code.jar").out())
        .contains("`loud` is \"A\" [failed-example]");
  }
}
