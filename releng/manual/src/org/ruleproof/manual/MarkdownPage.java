package org.ruleproof.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page as GitHub reads it, with tables and with an anchor on each heading. */
record MarkdownPage(Path file, Node document) {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  private static final String HTML =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
      <title>%s</title>
      <link rel="stylesheet" href="%s">
      <script>
      // The help window gets its width after its page, and WebKit then loses the place.
      addEventListener("resize", () => document.querySelector(":target")?.scrollIntoView());
      </script>
      </head>
      <body>
      %s</body>
      </html>
      """;

  static MarkdownPage read(Path file) throws IOException {
    return parse(file, Files.readString(file));
  }

  /** A page that shows a file of rules. */
  static MarkdownPage listing(Path file) throws IOException {
    return parse(file, "# " + file.getFileName() + "\n````\n" + Files.readString(file) + "````");
  }

  private static MarkdownPage parse(Path file, String text) {
    return new MarkdownPage(file, Parser.builder().extensions(EXTENSIONS).build().parse(text));
  }

  /** The nodes of a type at or under a node, in their order. */
  static <T extends Node> List<T> all(Class<T> type, Node root) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    for (Node child = root.getFirstChild(); child != null; child = child.getNext()) {
      found.addAll(all(type, child));
    }
    return found;
  }

  /** The text of the first heading, escaped for HTML and XML. */
  String title() {
    Heading first = all(Heading.class, document).get(0);
    String text = TextContentRenderer.builder().build().render(first).strip();
    return HtmlRenderer.builder().build().render(new Text(text));
  }

  String html(String styleSheet) {
    String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
    return HTML.formatted(title(), styleSheet, body);
  }
}
