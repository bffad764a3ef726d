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
import org.ruleproof.diagrams.formats.XmlWriter;
import org.ruleproof.reports.TerminalText;
import org.ruleproof.reports.TextReport;

/** Writes the findings of some files as one self-contained page. */
public final class HtmlReport {
  private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  private HtmlReport() {}

  /** Writes the page. The findings are those of the documents, in the order to show. */
  public static void write(List<Document> documents, List<Finding> findings, Writer out)
      throws IOException {
    List<FileSection> sections = sections(documents, findings);
    String subject =
        documents.size() == 1
            ? documents.get(0).source().file()
            : TerminalText.count(documents.size(), "file");
    XmlWriter html = Markup.writer().open("html", "lang", "en").line();
    head(subject, html);
    header(findings, html.open("body").line());
    if (sections.size() > 1) {
      html.open("nav").open("ul").line();
      sections.forEach(section -> section.writeLink(html));
      html.close().close().line();
    }
    html.open("main").line();
    sections.forEach(section -> section.write(html));
    out.append("<!DOCTYPE html>\n").append(html.finish());
  }

  private static void head(String subject, XmlWriter html) throws IOException {
    html.open("head").empty("meta", "charset", "utf-8").line();
    html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1").line();
    html.empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY).line();
    html.element("title", "Ruleproof: " + subject).line().element("style", style()).close().line();
  }

  private static void header(List<Finding> findings, XmlWriter html) {
    html.open("header").element("h1", "Ruleproof report").line();
    html.element("p", TextReport.tally(findings), "class", "tally").line().open("p");
    html.text("An ").element("b", "error").text(" must be fixed. ");
    html.text("A ").element("b", "warning").text(" is very likely not what the author meant. ");
    html.text("An ").element("b", "info").text(" does no harm. ");
    html.text("“Never” and “always” are proved for all possible answers.").close().close().line();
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
