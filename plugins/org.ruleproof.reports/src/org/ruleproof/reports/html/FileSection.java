package org.ruleproof.reports.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.diagrams.FindingPictures;
import org.ruleproof.formats.xlsform.XlsForm;
import org.ruleproof.reports.Plain;
import org.ruleproof.reports.TextReport;

/**
 * The findings of one file: a list of its errors and warnings, each in full, and then its infos.
 */
final class FileSection {
  private static final int MOST_PICTURES = 60;
  private static final int MOST_INFOS_OF_A_CODE = 100;

  private final String file;
  private final String id;
  private final List<Finding> findings;
  private final List<Form> forms;
  private final Map<String, String> labels = new HashMap<>();
  private final Function<Finding, Optional<String>> pictures;

  /** The document is null for a file that was only imported by another. */
  FileSection(String file, String id, @Nullable Document document, List<Finding> findings) {
    this.file = file;
    this.id = id;
    this.findings = findings;
    pictures = document == null ? finding -> Optional.empty() : pictures(document, findings);
    forms =
        Stream.ofNullable(document)
            .flatMap(read -> read.parts().stream())
            .flatMap(
                part -> Stream.ofNullable(part.block() instanceof FormBlock f ? f.form() : null))
            .toList();
    if (document != null && document.parts().size() == 1) {
      forms.forEach(form -> form.items().forEach(item -> labels.put(item.name(), item.label())));
    }
  }

  private static Function<Finding, Optional<String>> pictures(
      Document document, List<Finding> findings) {
    if (!document.parts().isEmpty()
        && document.parts().get(0).block() instanceof XlsForm workbook) {
      return new RowPicture(workbook.lowered().survey())::svg;
    }
    return new FindingPictures(document, findings)::svg;
  }

  /** Its entry in the list of files. */
  String link() {
    return "<li><a href=\"#%s\">%s</a>: %s</li>\n"
        .formatted(id, Markup.escape(file), TextReport.tally(findings));
  }

  void write(Writer out) throws IOException {
    String title = forms.size() == 1 ? forms.get(0).label() : "";
    out.write(
        "<section id=\"%s\">\n<h2>%s</h2>\n<p class=\"where\">%s%s</p>\n"
            .formatted(
                id,
                Markup.escape(title.isEmpty() ? file : title),
                title.isEmpty() ? "" : Markup.escape(file) + " · ",
                TextReport.tally(findings)));
    List<Finding> serious =
        findings.stream().filter(finding -> finding.severity() != Severity.INFO).toList();
    if (serious.size() > 1) {
      writeOverview(serious, out);
    }
    for (int i = 0; i < serious.size(); i++) {
      out.write(card(serious.get(i), id + "-" + (i + 1), i < MOST_PICTURES));
    }
    writeInfos(out);
    out.write("</section>\n");
  }

  private void writeOverview(List<Finding> serious, Writer out) throws IOException {
    out.write("<table class=\"overview\">\n");
    for (int i = 0; i < serious.size(); i++) {
      Finding finding = serious.get(i);
      out.write(
          "<tr><th scope=\"row\"><a href=\"#%s-%s\">%s</a></th><td>%s</td><td>%s</td></tr>\n"
              .formatted(
                  id,
                  i + 1,
                  Markup.line(finding.place()),
                  FindingCard.badge(finding),
                  Markup.prose(finding.message())));
    }
    out.write("</table>\n");
  }

  private void writeInfos(Writer out) throws IOException {
    Map<Code, List<Finding>> infos = new EnumMap<>(Code.class);
    findings.stream()
        .filter(finding -> finding.severity() == Severity.INFO)
        .forEach(info -> infos.computeIfAbsent(info.code(), code -> new ArrayList<>()).add(info));
    for (Map.Entry<Code, List<Finding>> kind : infos.entrySet()) {
      List<Finding> all = kind.getValue();
      out.write(
          "<details><summary>%s: %s</summary>\n"
              .formatted(
                  Plain.count(all.size(), "info"), Markup.escape(kind.getKey().description())));
      for (int i = 0; i < Math.min(all.size(), MOST_INFOS_OF_A_CODE); i++) {
        out.write(card(all.get(i), id + "-" + kind.getKey().id() + "-" + (i + 1), false));
      }
      if (all.size() > MOST_INFOS_OF_A_CODE) {
        String rest = Plain.count(all.size() - MOST_INFOS_OF_A_CODE, "more info");
        out.write("<p>" + rest + "; <code>--format json</code> lists them all.</p>\n");
      }
      out.write("</details>\n");
    }
  }

  private String card(Finding finding, String cardId, boolean drawn) {
    String picture = drawn ? pictures.apply(finding).orElse("") : "";
    return FindingCard.of(finding, cardId, labels.getOrDefault(finding.subject(), ""), picture);
  }
}
