package org.ruleproof.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/**
 * Writes the README, and each page, picture and example that it leads to, in the layout of the
 * checkout. A link to any other file becomes plain text. One to a missing page is left for {@code
 * HelpBundleTest} to report, so that it does not stop the build.
 */
public final class ManualWriter {
  private final Path root;
  private final Path out;
  private final Set<Path> written = new HashSet<>();

  private ManualWriter(Path root, Path out) {
    this.root = root;
    this.out = out;
  }

  /** Takes the checkout, and the folder to write. */
  public static void main(String[] args) throws IOException {
    Path root = Path.of(args[0]).toAbsolutePath().normalize();
    ManualWriter writer = new ManualWriter(root, Path.of(args[1]));
    writer.writeContents(MarkdownPage.read(root.resolve("README.md")));
    writer.writePage(root.resolve("README.md"));
    writer.writeSteps(MarkdownPage.read(root.resolve("docs/tutorial.md")));
  }

  /** The contents are the pages that the README's last table names. */
  private void writeContents(MarkdownPage readme) throws IOException {
    List<TableBlock> tables = MarkdownPage.all(TableBlock.class, readme.document());
    StringBuilder toc = new StringBuilder("<toc label=\"Ruleproof\" topic=\"README.html\">\n");
    for (Link link : MarkdownPage.all(Link.class, tables.get(tables.size() - 1))) {
      String page = link.getDestination();
      Path file = root.resolve(page);
      String title = Files.exists(file) ? MarkdownPage.read(file).title() : page;
      toc.append("  <topic label=\"%s\" href=\"%s\"/>\n".formatted(title, htmlName(page)));
    }
    write("toc.xml", toc.append("</toc>\n").toString());
  }

  /** The cheat sheet types the tutorial's rules. */
  private void writeSteps(MarkdownPage tutorial) throws IOException {
    int step = 0;
    for (FencedCodeBlock block : MarkdownPage.all(FencedCodeBlock.class, tutorial.document())) {
      if (block.getInfo().equals("rules")) {
        step++;
        write("tutorial/" + step + ".rules", block.getLiteral());
      }
    }
  }

  private void writePage(Path file) throws IOException {
    if (!Files.exists(file) || !written.add(file)) {
      return;
    }
    MarkdownPage page =
        file.toString().endsWith(".md") ? MarkdownPage.read(file) : MarkdownPage.listing(file);
    for (Image image : MarkdownPage.all(Image.class, page.document())) {
      Path picture = file.resolveSibling(image.getDestination()).normalize();
      if (Files.exists(picture)) {
        write(name(root, picture), Files.readAllBytes(picture));
      }
    }
    for (Link link : MarkdownPage.all(Link.class, page.document())) {
      follow(file, link);
    }
    String styleSheet = name(file.resolveSibling(""), root.resolve("manual.css"));
    write(htmlName(name(root, file)), page.html(styleSheet));
  }

  private void follow(Path from, Link link) throws IOException {
    String path = link.getDestination().replaceFirst("#.*", "");
    if (path.isEmpty() || path.contains(":")) {
      return;
    }
    if (path.endsWith(".md") || path.endsWith(".rules")) {
      writePage(from.resolveSibling(path).normalize());
      link.setDestination(htmlName(path) + link.getDestination().substring(path.length()));
    } else {
      for (Node child = link.getFirstChild(); child != null; child = link.getFirstChild()) {
        link.insertBefore(child);
      }
      link.unlink();
    }
  }

  private static String htmlName(String path) {
    return path.replaceFirst("\\.\\w+$", ".html");
  }

  private static String name(Path folder, Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  private void write(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  private void write(String name, byte[] content) throws IOException {
    Path file = out.resolve(name);
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
