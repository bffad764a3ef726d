import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/**
 * Writes the folder {@code third-party}: each library's own licence and notice files, and an index
 * of what the POMs say. It fails on a library for which it finds no text.
 *
 * <p>The argument is a build folder, with the class path in {@code libraries} and source jars in
 * {@code sources}. Texts are held as ISO-8859-1, so that their bytes stay as they are.
 */
@SuppressWarnings("DefaultPackage") // Java runs it straight from this file.
final class NoticeCollector {
  private static final String NOTICE_FILE =
      "(META-INF/)?(LICENSE|NOTICE)[^/]*|about[^/]*\\.html|about_files/.+";
  private static final Pattern COPYRIGHT_HEADER =
      Pattern.compile("\\A\\s*/\\*(?=[^/]*Copyright).*?\\*/", Pattern.DOTALL);

  private static final String HEADING =
      """
      The libraries that come with Ruleproof, each with the licence that its POM names. The folder
      of the same name holds its licence and notices; the text of the Eclipse Public License 2.0 is
      in EPL-2.0.txt. Each came from Maven Central, under the coordinates given: look there for its source.
      The command line has all of them; the update site and the VS Code extension have most.

      """;

  private NoticeCollector() {}

  public static void main(String[] arguments) throws Exception {
    Path build = Path.of(arguments[0]);
    Map<String, Path> jars = new TreeMap<>();
    for (String jar : Files.readString(build.resolve("libraries")).split(File.pathSeparator)) {
      jars.put(new File(jar).getParentFile().getParentFile().getName(), Path.of(jar));
    }
    // Many libraries only name the Apache License. Guava's copy has nothing added to it.
    Map<String, String> apache = read(jars.get("guava"), NOTICE_FILE);

    Path out = build.resolve("third-party");
    StringBuilder index = new StringBuilder(HEADING);
    for (Map.Entry<String, Path> library : jars.entrySet()) {
      String name = library.getKey();
      Pom pom = Pom.read(Path.of(library.getValue().toString().replaceAll("jar$", "pom")));
      String licences = String.join("; ", pom.licences());
      Map<String, String> texts = textsOf(name, library.getValue(), build.resolve("sources"));
      if (texts.isEmpty() && licences.contains("Apache")) {
        texts = apache;
      }
      if (texts.isEmpty() && !licences.equals("Public Domain")) {
        System.err.printf("[ERROR] %s has no licence text: add releng/notices/%1$s.txt%n", name);
        System.exit(1);
      }
      for (Map.Entry<String, String> text : texts.entrySet()) {
        Path file = out.resolve(name).resolve(text.getKey().replace("META-INF/", ""));
        Files.createDirectories(file.getParent());
        Files.writeString(file, text.getValue(), ISO_8859_1);
      }
      index.append(pom.group() + ":" + name + ":" + pom.inherited("version") + "\n");
      index.append("    " + (licences.isEmpty() ? "See its folder" : licences) + "\n");
    }
    Files.writeString(out.resolve("NOTICES.txt"), index);
    Files.writeString(out.resolve("EPL-2.0.txt"), Files.readString(Path.of("../../LICENSE")));
  }

  private static Map<String, String> textsOf(String name, Path jar, Path sourceJars)
      throws IOException {
    Map<String, String> texts = read(jar, NOTICE_FILE);
    Path sources = sourceJars.resolve(jar.toFile().getName().replace(".jar", "-sources.jar"));
    if (Files.exists(sources)) {
      read(sources, ".*\\.java").values().stream()
          .map(source -> COPYRIGHT_HEADER.matcher(source.replace("\r", "")))
          .filter(Matcher::find)
          .map(header -> header.group() + "\n")
          .distinct()
          .forEach(header -> texts.merge("SOURCE-HEADERS.txt", header, String::concat));
    }
    Path kept = Path.of(name + ".txt");
    if (Files.exists(kept)) {
      texts.put("LICENSE.txt", Files.readString(kept, ISO_8859_1));
    }
    return texts;
  }

  private static Map<String, String> read(Path jar, String names) throws IOException {
    Pattern wanted = Pattern.compile(names);
    Map<String, String> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && wanted.matcher(entry.getName()).matches()) {
          files.put(
              entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1));
        }
      }
    }
    return files;
  }

  /** A POM in Maven's local repository. */
  private record Pom(Path file, Document xml) {
    static Pom read(Path file) throws Exception {
      return new Pom(
          file, DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    }

    String text(String path) throws XPathExpressionException {
      return XPathFactory.newInstance()
          .newXPath()
          .evaluate("normalize-space(/project/" + path + ")", xml);
    }

    String inherited(String element) throws XPathExpressionException {
      return text(element).isEmpty() ? text("parent/" + element) : text(element);
    }

    String group() throws XPathExpressionException {
      return inherited("groupId");
    }

    List<String> licences() throws Exception {
      List<String> names = new ArrayList<>();
      for (int i = 1; !text("licenses/license[" + i + "]").isEmpty(); i++) {
        names.add(text("licenses/license[" + i + "]/name"));
      }
      return names.isEmpty() && !text("parent").isEmpty() ? parent().licences() : names;
    }

    private Pom parent() throws Exception {
      Path repository = file.resolve("../../../" + group().replaceAll("[^.]+\\.?", "../"));
      String name = text("parent/artifactId");
      String version = text("parent/version");
      String group = text("parent/groupId").replace('.', '/');
      return read(
          repository
              .resolve(Path.of(group, name, version, name + "-" + version + ".pom"))
              .normalize());
    }
  }
}
