package org.ruleproof.reports.html;

import java.util.Map;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Evidence;
import org.ruleproof.reports.Plain;

/** One finding: the claim, its place, the evidence and a next step. */
final class FindingCard {
  private static final int LONGEST_TEXT = 600;

  private final Finding finding;
  private final StringBuilder html = new StringBuilder();

  private FindingCard(Finding finding) {
    this.finding = finding;
  }

  /**
   * The card's HTML.
   *
   * @param label what the form shows for the finding's subject, or empty
   * @param picture an {@code svg} element, or empty
   */
  static String of(Finding finding, String id, String label, String picture) {
    FindingCard card = new FindingCard(finding);
    card.add("<article id=\"%s\" class=\"%s\">".formatted(id, finding.severity().id()));
    card.claim(label);
    card.causes();
    card.example();
    card.trace();
    if (!picture.isEmpty()) {
      card.add("<figure>%s</figure>".formatted(picture));
    }
    if (!finding.advice().isEmpty()) {
      card.add("<p class=\"advice\">%s</p>".formatted(Markup.prose(finding.advice())));
    }
    card.add("</article>");
    return card.html.toString();
  }

  static String badge(Finding finding) {
    return "<span class=\"badge %1$s\">%1$s</span>".formatted(finding.severity().id());
  }

  private void claim(String label) {
    Span place = finding.place();
    add("<h3>%s %s</h3>".formatted(badge(finding), Markup.prose(finding.message())));
    add(
        "<p class=\"where\">%s · <abbr title=\"%s\">%s</abbr></p>"
            .formatted(
                Markup.whereabouts(place),
                Markup.escape(finding.code().description()),
                finding.code().id()));
    if (!label.isEmpty()) {
      add("<blockquote dir=\"auto\">%s</blockquote>".formatted(shortened(label)));
    }
    if (!place.source().text().isEmpty()) {
      add("<pre>%s</pre>".formatted(Markup.excerpt(place, LONGEST_TEXT)));
    }
  }

  private void causes() {
    if (finding.because().isEmpty()) {
      return;
    }
    add("<h4>%s</h4><table>".formatted(Markup.escape(Evidence.heading(finding))));
    for (Cause cause : finding.because()) {
      Span place = cause.place();
      String file = place.file().equals(finding.place().file()) ? "" : place.file() + ", ";
      row(Markup.escape(file + Markup.line(place)), cause.text());
    }
    add("</table>");
  }

  private void example() {
    Map<String, Value> answers = finding.example();
    if (answers == null) {
      return;
    }
    if (answers.isEmpty()) {
      add("<p>%s</p>".formatted(Evidence.example(answers)));
      return;
    }
    add("<h4>For example:</h4><table>");
    answers.forEach((name, value) -> row(Markup.escape(name), value.display()));
    add("</table>");
  }

  private void trace() {
    if (!finding.trace().isEmpty()) {
      add("<h4>These steps lead there:</h4><ol>");
      finding.trace().forEach(step -> add("<li>%s</li>".formatted(Markup.prose(step))));
      add("</ol>");
    }
  }

  private void row(String heading, String text) {
    add(
        "<tr><th scope=\"row\">%s</th><td class=\"text\">%s</td></tr>"
            .formatted(heading, shortened(text)));
  }

  private static String shortened(String text) {
    return Markup.escape(Plain.shortened(text, LONGEST_TEXT));
  }

  private void add(String line) {
    html.append(line).append('\n');
  }
}
