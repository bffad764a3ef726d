package org.ruleproof.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every class that we ship is ours, or comes from a library whose licence ships beside it. */
class NoticesTest {
  private static final Pattern LIBRARY = Pattern.compile("(?m)^\\S+:(\\S+):(\\S+)\\n +(.+)$");
  private static final Pattern NPM_PACKAGE = Pattern.compile("node_modules/((?:@[^/]+/)?[^/]+)/");

  @Test
  void inTheCommandLine(@TempDir Path folder) throws Exception {
    Map<String, byte[]> files = filesIn(Packages.commandLine(folder));

    assertNotices(files, "third-party/", files);
  }

  @Test
  void onTheUpdateSite() throws Exception {
    Path feature = Packages.only(Packages.SITE.resolve("features"), "org.ruleproof.feature_*.jar");
    Map<String, byte[]> bundles = filesIn(Packages.SITE.resolve("plugins"));
    for (String name : List.copyOf(bundles.keySet())) {
      // Eclipse's own bundles are installed whole, each with its own notice.
      if (name.startsWith("org.eclipse.") && unzip(bundles.get(name)).containsKey("about.html")) {
        bundles.remove(name);
      }
    }

    assertNotices(unzip(Files.readAllBytes(feature)), "third-party/", bundles);
  }

  @Test
  void inTheExtension() throws Exception {
    Map<String, byte[]> files = unzip(Files.readAllBytes(Packages.EXTENSION));
    String folder = "extension/target/third-party/";
    String bundled = Files.readString(Packages.EXTENSION.resolveSibling("bundled.json"));

    assertNotices(files, folder, files);
    assertThat(NPM_PACKAGE.matcher(bundled).results().map(match -> match.group(1)).distinct())
        .isNotEmpty()
        .allSatisfy(name -> assertHasText(files, folder + "npm/" + name));
  }

  private static void assertNotices(
      Map<String, byte[]> notices, String folder, Map<String, byte[]> shipped) throws IOException {
    assertThat(notices.keySet()).contains(folder + "NOTICES.txt", folder + "EPL-2.0.txt");
    String index = new String(notices.get(folder + "NOTICES.txt"), UTF_8);
    Set<String> noticed = new HashSet<>();
    for (MatchResult library : LIBRARY.matcher(index).results().toList()) {
      if (!library.group(3).equals("Public Domain")) {
        assertHasText(notices, folder + library.group(1));
      }
      try (ZipFile jar = new ZipFile(jarOf(library.group(1), library.group(2)))) {
        jar.stream().forEach(entry -> noticed.add(packageOf(entry.getName())));
      }
    }

    Set<String> packages = packagesIn(shipped);
    assertThat(packages).contains("com/microsoft/z3");
    assertThat(packages)
        .as("packages without a notice")
        .filteredOn(name -> !name.startsWith("org/ruleproof") && !noticed.contains(name))
        .isEmpty();
  }

  private static void assertHasText(Map<String, byte[]> files, String folder) {
    assertThat(
            files.entrySet().stream()
                .anyMatch(
                    file -> file.getKey().startsWith(folder + "/") && file.getValue().length > 0))
        .as("there is a licence in %s", folder)
        .isTrue();
  }

  private static String jarOf(String name, String version) throws IOException {
    String jars = Files.readString(Packages.ROOT.resolve("releng/cli/target/libraries"));
    return Stream.of(jars.split(File.pathSeparator))
        .filter(jar -> jar.endsWith("/" + name + "-" + version + ".jar"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the build has no " + name + " " + version));
  }

  /** The packages of the classes among these files, and in the jars among them. */
  private static Set<String> packagesIn(Map<String, byte[]> files) throws IOException {
    Set<String> packages = new TreeSet<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      if (file.getKey().endsWith(".jar")) {
        packages.addAll(packagesIn(unzip(file.getValue())));
      } else if (file.getKey().endsWith(".class")) {
        packages.add(packageOf(file.getKey().replaceFirst("^lib/classes/", "")));
      }
    }
    return packages;
  }

  private static String packageOf(String file) {
    return file.substring(0, Math.max(0, file.lastIndexOf('/')));
  }

  private static Map<String, byte[]> unzip(byte[] zip) throws IOException {
    return Packages.entries(new ByteArrayInputStream(zip));
  }

  private static Map<String, byte[]> filesIn(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
