package org.ruleproof.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ruleproof.reports.Json.object;

import java.io.File;
import java.io.Writer;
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

/** Findings as SARIF 2.1.0, with what GitHub's code scanning needs of it. */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  private SarifReport() {}

  public static void write(List<Finding> findings, String version, Writer out) {
    List<Code> codes = findings.stream().map(Finding::code).distinct().sorted().toList();
    List<?> rules = codes.stream().map(SarifReport::rule).toList();
    Iterable<Map<String, Object>> results =
        () -> findings.stream().map(finding -> result(finding, codes)).iterator();
    Object tool = object("driver", object("name", "Ruleproof", "version", version, "rules", rules));
    Object run = object("tool", tool, "columnKind", "unicodeCodePoints", "results", results);
    Json.writeIndented(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)), out);
  }

  private static Map<String, Object> rule(Code code) {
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

  private static Map<String, Object> result(Finding finding, List<Code> codes) {
    Map<String, Object> result = object("ruleId", finding.code().id());
    result.put("ruleIndex", codes.indexOf(finding.code()));
    result.put("level", level(finding.severity()));
    result.put("message", text(message(finding)));
    result.put("locations", List.of(location(finding.place())));
    List<Object> related = new ArrayList<>();
    for (Cause cause : finding.because()) {
      Map<String, Object> location = location(cause.place(), EvidenceWording.quotation(cause));
      location.put("id", related.size() + 1);
      related.add(location);
    }
    if (!related.isEmpty()) {
      result.put("relatedLocations", related);
    }
    if (!finding.trace().isEmpty()) {
      List<?> steps =
          finding.trace().stream()
              .map(step -> object("location", location(finding.place(), step)))
              .toList();
      result.put("codeFlows", List.of(object("threadFlows", List.of(object("locations", steps)))));
    }
    return result;
  }

  /** GitHub shows a related location only where the message links to it. */
  private static String message(Finding finding) {
    StringJoiner message = new StringJoiner("\n").add(unlinked(finding.message()));
    if (!finding.because().isEmpty()) {
      StringJoiner links = new StringJoiner(", ", EvidenceWording.heading(finding) + " ", ".");
      for (int i = 0; i < finding.because().size(); i++) {
        links.add("[line " + finding.because().get(i).place().line() + "](" + (i + 1) + ")");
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
  private static String unlinked(String text) {
    return text.contains("](")
        ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : text;
  }

  private static Map<String, Object> location(Span place, String message) {
    Map<String, Object> location = location(place);
    location.put("message", text(unlinked(message)));
    return location;
  }

  private static Map<String, Object> location(Span place) {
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

  private static Map<String, Object> text(String text) {
    return object("text", text);
  }

  private static String level(Severity severity) {
    return severity == Severity.INFO ? "note" : severity.id();
  }
}
