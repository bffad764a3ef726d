package org.ruleproof.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What the build has packaged. The tests run in the project's root. */
final class Packages {
  static final Path ROOT = Path.of("").toAbsolutePath();
  static final Path SITE = ROOT.resolve("updatesite/target/repository");
  static final Path EXTENSION = ROOT.resolve("editors/vscode/target/ruleproof.vsix");

  private Packages() {}

  /** Unpacks the command line's archive, and returns its top folder. */
  static Path commandLine(Path into) throws Exception {
    Path archive = only(ROOT.resolve("releng/cli/target"), "*.tar.gz");
    ShellCommand.of("tar", "-xzf", archive, "-C", into).succeed();
    return only(into, "ruleproof-*");
  }

  static Path only(Path folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
      found.forEach(files::add);
    }
    assertThat(files).as("%s in %s", glob, folder).hasSize(1);
    return files.get(0);
  }

  /** The files of a zip, by name. */
  static Map<String, byte[]> entries(InputStream zip) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(zip)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    }
    return entries;
  }
}
