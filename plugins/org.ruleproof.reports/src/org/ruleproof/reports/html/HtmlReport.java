package org.ruleproof.reports.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.reports.Plain;
import org.ruleproof.reports.TextReport;

/** Writes the findings of some files as one self-contained page. */
public final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>Ruleproof: %s</title>
      <style>
      %s</style>
      </head>
      <body>
      <header>
      <h1>Ruleproof report</h1>
      <p class="tally">%s</p>
      <p>An <b>error</b> must be mended. A <b>warning</b> is very likely not what the author meant.
      An <b>info</b> does no harm. “Never” and “always” are proved for all possible answers.</p>
      </header>
      """;

  private HtmlReport() {}

  /** Writes the page. The findings are those of the documents, in the order to show. */
  public static void write(List<Document> documents, List<Finding> findings, Writer out)
      throws IOException {
    List<FileSection> sections = sections(documents, findings);
    String subject =
        documents.size() == 1
            ? documents.get(0).source().file()
            : Plain.count(documents.size(), "file");
    out.write(HEAD.formatted(Markup.escape(subject), style(), TextReport.tally(findings)));
    if (sections.size() > 1) {
      out.write("<nav><ul>\n");
      for (FileSection section : sections) {
        out.write(section.link());
      }
      out.write("</ul></nav>\n");
    }
    out.write("<main>\n");
    for (FileSection section : sections) {
      section.write(out);
    }
    out.write("</main>\n</body>\n</html>\n");
  }

  private static List<FileSection> sections(List<Document> documents, List<Finding> findings) {
    Map<String, Document> read = new HashMap<>();
    Map<String, List<Finding>> byFile = new LinkedHashMap<>();
    for (Document document : documents) {
      read.put(document.source().file(), document);
      byFile.put(document.source().file(), new ArrayList<>());
    }
    for (Finding finding : findings) {
      byFile.computeIfAbsent(finding.place().file(), file -> new ArrayList<>()).add(finding);
    }
    List<FileSection> sections = new ArrayList<>();
    byFile.forEach(
        (file, found) ->
            sections.add(
                new FileSection(file, "file" + (sections.size() + 1), read.get(file), found)));
    return sections;
  }

  private static String style() throws IOException {
    try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
