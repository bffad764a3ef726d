package org.ruleproof.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.ruleproof.testing.Checkout;

/** Takes the code blocks from a page of the manual, and compiles the program made of them. */
final class ManualPage {
  private ManualPage() {}

  static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```$")
        .matcher(Files.readString(Checkout.root().resolve("docs").resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Compiles the source of a class {@code Page} into the folder, and gives its loader. */
  static URLClassLoader compile(String program, Path folder) throws IOException {
    Path source = Files.writeString(folder.resolve("Page.java"), program);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] words = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, words))
        .as(() -> errors.toString(UTF_8))
        .isZero();
    return new URLClassLoader(
        new URL[] {folder.toUri().toURL()}, ManualPage.class.getClassLoader());
  }
}
