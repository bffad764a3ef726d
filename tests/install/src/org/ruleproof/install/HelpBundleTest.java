package org.ruleproof.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual in the help bundle is whole, and nothing in it leads nowhere. */
class HelpBundleTest {
  private static final Pattern LINK =
      Pattern.compile("<[^<>]* (?:href|src|topic)=\"(?:/org.ruleproof.help/)?([^\"]*)\"");
  private static final Pattern PAGE = Pattern.compile("(?m)^\\S+ = (.*)$");

  private final Map<String, byte[]> files;

  HelpBundleTest() throws Exception {
    Path jar = Packages.only(Packages.SITE.resolve("plugins"), "org.ruleproof.help_*.jar");
    files = Packages.entries(Files.newInputStream(jar));
  }

  @Test
  void theContentsListEveryPageOfDocs() throws Exception {
    try (Stream<Path> docs = Files.list(Packages.ROOT.resolve("docs"))) {
      assertThat(matches(LINK, "toc.xml"))
          .as("the README's table of pages")
          .containsAll(
              docs.map(page -> "docs/" + page.getFileName())
                  .filter(page -> page.endsWith(".md"))
                  .map(page -> page.replace(".md", ".html"))
                  .toList());
    }
  }

  @Test
  void everyLinkAnchorAndPictureExists() {
    List<URI> targets = new ArrayList<>();
    for (String file : files.keySet()) {
      if (file.matches(".*\\.html|[\\w-]+\\.xml")) {
        matches(LINK, file).forEach(link -> targets.add(URI.create(file).resolve(link)));
      }
    }
    assertThat(targets)
        .contains(URI.create("docs/codes.html#never-selected"), URI.create("manual.css"))
        .anyMatch(target -> target.toString().endsWith(".png"))
        .filteredOn(target -> !target.isAbsolute() && !exists(target))
        .isEmpty();
  }

  @Test
  void everyPageOfF1Exists() {
    assertThat(matches(PAGE, "pages.properties"))
        .isNotEmpty()
        .allMatch(page -> files.containsKey("docs/" + page + ".html"));
  }

  private boolean exists(URI target) {
    return files.containsKey(target.getPath())
        && (target.getFragment() == null
            || text(target.getPath()).contains(" id=\"" + target.getFragment() + "\""));
  }

  private List<String> matches(Pattern pattern, String file) {
    return pattern.matcher(text(file)).results().map(match -> match.group(1)).toList();
  }

  private String text(String file) {
    return new String(files.get(file), UTF_8);
  }
}
