package org.ruleproof.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ruleproof.reports.Json.object;

import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;

/** A finding as a result of SARIF, and its code as a rule. */
final class SarifResults {
  /** GitHub shows no more of one result, and rejects the file at ten times as many. */
  private static final int MOST_CAUSES = 100;

  private static final int MOST_STEPS = 1_000;

  private SarifResults() {}

  static Map<String, Object> rule(Code code) {
    String help =
        code.severity() == Severity.ERROR
            ? code.description()
            : code.description()
                + " If that is meant, write `// ruleproof: ignore "
                + code.id()
                + "` on or above the line.";
    Map<String, Object> rule = object("id", code.id());
    rule.put("shortDescription", text(code.description()));
    rule.put("fullDescription", text(code.description()));
    rule.put("help", text(help));
    rule.put("defaultConfiguration", object("level", level(code.severity())));
    return rule;
  }

  static Map<String, Object> result(Finding finding, List<Code> codes) {
    Map<String, Object> result = object("ruleId", finding.code().id());
    result.put("ruleIndex", codes.indexOf(finding.code()));
    result.put("level", level(finding.severity()));
    result.put("message", text(message(finding)));
    result.put("locations", List.of(location(finding.place())));
    List<Object> related = new ArrayList<>();
    for (Cause cause : causes(finding)) {
      Map<String, Object> location = location(cause.place(), EvidenceWording.quotation(cause));
      location.put("id", related.size() + 1);
      related.add(location);
    }
    if (!related.isEmpty()) {
      result.put("relatedLocations", related);
    }
    if (!finding.trace().isEmpty()) {
      List<?> steps =
          steps(EvidenceWording.steps(finding)).stream()
              .map(step -> object("location", location(finding.place(), step)))
              .toList();
      result.put("codeFlows", List.of(object("threadFlows", List.of(object("locations", steps)))));
    }
    return result;
  }

  private static List<Cause> causes(Finding finding) {
    return finding.because().subList(0, Math.min(finding.because().size(), MOST_CAUSES));
  }

  /** Of a long trace, how it starts and how it ends. */
  private static List<String> steps(List<String> trace) {
    if (trace.size() <= MOST_STEPS) {
      return trace;
    }
    int half = MOST_STEPS / 2;
    List<String> steps = new ArrayList<>(trace.subList(0, half - 1));
    steps.add(TerminalText.count(trace.size() - MOST_STEPS + 1, "step") + " are left out here.");
    steps.addAll(trace.subList(trace.size() - half, trace.size()));
    return steps;
  }

  /** GitHub shows a related location only where the message links to it. */
  private static String message(Finding finding) {
    StringJoiner message = new StringJoiner("\n").add(unlinked(finding.message()));
    if (!finding.because().isEmpty()) {
      StringJoiner links = new StringJoiner(", ", EvidenceWording.heading(finding) + " ", ".");
      List<Cause> causes = causes(finding);
      for (int i = 0; i < causes.size(); i++) {
        links.add("[line " + causes.get(i).place().line() + "](" + (i + 1) + ")");
      }
      if (causes.size() < finding.because().size()) {
        links.add("and " + (finding.because().size() - causes.size()) + " more");
      }
      message.add(links.toString());
    }
    if (finding.example() != null) {
      message.add(unlinked(EvidenceWording.example(finding.example())));
    }
    if (!finding.advice().isEmpty()) {
      message.add(unlinked(finding.advice()));
    }
    return message.toString();
  }

  /** Keeps users' text from being read as a link (section 3.11.6 of the standard). */
  static String unlinked(String text) {
    return text.contains("](")
        ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : text;
  }

  private static Map<String, Object> location(Span place, String message) {
    Map<String, Object> location = location(place);
    location.put("message", text(unlinked(message)));
    return location;
  }

  static Map<String, Object> location(Path file) {
    return object(
        "physicalLocation", object("artifactLocation", object("uri", uri(file.toString()))));
  }

  static Map<String, Object> location(Span place) {
    Object artifact = object("uri", uri(place.file()));
    return object(
        "physicalLocation", object("artifactLocation", artifact, "region", region(place)));
  }

  private static Map<String, Object> region(Span place) {
    Source source = place.source();
    boolean cell = source.cell().isPresent();
    Map<String, Object> region = object("startLine", place.line(), "startColumn", place.column());
    region.put("endLine", cell ? place.line() : source.lineAt(place.end()));
    region.put("endColumn", cell ? place.column() + 1 : source.columnAt(place.end()));
    return region;
  }

  /** Relative to the working directory, for a file that lies within it. */
  private static String uri(String file) {
    Path here = Path.of("").toAbsolutePath();
    Path path = Path.of(file).normalize();
    if (path.startsWith(here)) {
      path = here.relativize(path);
    }
    if (path.isAbsolute()) {
      return path.toUri().toString();
    }
    String encoded = URLEncoder.encode(path.toString().replace(File.separatorChar, '/'), UTF_8);
    return encoded.replace("+", "%20").replace("%2F", "/");
  }

  static Map<String, Object> text(String text) {
    return object("text", text);
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
