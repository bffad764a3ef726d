package org.ruleproof.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ruleproof.reports.Json.object;
import static org.ruleproof.reports.SarifResults.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;

/**
 * A check as SARIF 2.1.0, within what GitHub's code scanning accepts: it rejects a larger file
 * whole. There are too few codes to reach its cap on rules.
 */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final int MOST_RESULTS = 25_000;
  private static final int RESULTS_SHOWN = 5_000;

  /** GitHub takes 10 MB after gzip, and its upload adds a fingerprint to each result. */
  private static final long MOST_COMPRESSED_BYTES = 9_000_000;

  private final List<Finding> findings;
  private final Map<Path, String> unread;
  private final String version;
  private final List<Finding> gravestFirst;
  private final int kept;

  /** With the reason for each file that could not be read. */
  public SarifReport(List<Finding> findings, Map<Path, String> unread, String version) {
    this.findings = findings;
    this.unread = unread;
    this.version = version;
    gravestFirst = findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    int fitting = Math.min(findings.size(), MOST_RESULTS);
    while (fitting > 0) {
      long size = compressedSize(log(fitting));
      if (size <= MOST_COMPRESSED_BYTES) {
        break;
      }
      fitting = (int) (0.95 * fitting * MOST_COMPRESSED_BYTES / size);
    }
    kept = fitting;
  }

  public void write(Writer out) {
    Json.writeIndented(log(kept), out);
  }

  /** What will not be seen on GitHub, if anything. The report says so too. */
  public Optional<String> omission() {
    return omission(kept);
  }

  private Optional<String> omission(int count) {
    List<String> sentences = new ArrayList<>();
    if (count < findings.size()) {
      List<Finding> rest = gravestFirst.subList(count, findings.size());
      sentences.add(
          "To fit GitHub's limits, this report has the gravest %s, and leaves out %s."
              .formatted(TerminalText.count(count, "finding"), TextReport.tally(rest)));
    }
    if (count > RESULTS_SHOWN) {
      sentences.add("GitHub shows only the gravest 5,000 findings.");
    }
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join(" ", sentences) + " `--format json` has them all.");
  }

  private Map<String, Object> log(int count) {
    List<Finding> chosen = count == findings.size() ? findings : gravestFirst.subList(0, count);
    List<Code> codes = chosen.stream().map(Finding::code).distinct().sorted().toList();
    List<?> rules = codes.stream().map(SarifResults::rule).toList();
    Iterable<Map<String, Object>> results =
        () -> chosen.stream().map(finding -> SarifResults.result(finding, codes)).iterator();
    Object tool = object("driver", object("name", "Ruleproof", "version", version, "rules", rules));
    Map<String, Object> run = object("tool", tool, "invocations", List.of(invocation(count)));
    run.put("columnKind", "unicodeCodePoints");
    run.put("results", results);
    return object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run));
  }

  /** By section 3.20.21, a notification of an error means that the results may be incomplete. */
  private Map<String, Object> invocation(int count) {
    List<Object> notifications = new ArrayList<>();
    unread.forEach((file, reason) -> notifications.add(error(reason, SarifResults.location(file))));
    findings.stream()
        .filter(finding -> finding.code() == Code.LIMIT)
        .forEach(
            limit ->
                notifications.add(error(limit.message(), SarifResults.location(limit.place()))));
    Map<String, Object> invocation = object("executionSuccessful", notifications.isEmpty());
    omission(count)
        .ifPresent(note -> notifications.add(object("level", "warning", "message", text(note))));
    if (!notifications.isEmpty()) {
      invocation.put("toolExecutionNotifications", notifications);
    }
    return invocation;
  }

  private static Object error(String message, Object location) {
    Object words = text(SarifResults.unlinked(message));
    return object("level", "error", "message", words, "locations", List.of(location));
  }

  private static long compressedSize(Object tree) {
    Deflater deflater = new Deflater();
    OutputStream nowhere = new DeflaterOutputStream(OutputStream.nullOutputStream(), deflater);
    try {
      try (Writer out = new BufferedWriter(new OutputStreamWriter(nowhere, UTF_8))) {
        Json.writeIndented(tree, out);
      }
      return deflater.getBytesWritten();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
  }
}
