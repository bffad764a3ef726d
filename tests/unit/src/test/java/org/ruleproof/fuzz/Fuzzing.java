package org.ruleproof.fuzz;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.language.RuleReader;
import org.ruleproof.reports.TerminalStyle;
import org.ruleproof.reports.TextReport;
import org.ruleproof.reports.rules.FormWriter;

/** What the targets share. */
final class Fuzzing {
  /** Low, since reading computes constants, and a short text can ask for a great one. */
  static final Budget BUDGET =
      Budget.STANDARD
          .with(Limit.STEPS, 100_000)
          .with(Limit.RECURSION, 1_000)
          .with(Limit.DIGITS, 1_000)
          .with(Limit.ELEMENTS, 10_000);

  private Fuzzing() {}

  /** Prints what reading found, to nowhere: a place that lies outside its text fails here. */
  static void report(List<Finding> findings) {
    TextReport report = new TextReport(new PrintWriter(Writer.nullWriter()), TerminalStyle.NONE);
    findings.forEach(report::print);
  }

  /** What {@code import} prints must be read without an error, though it may nest too deeply. */
  static void requireImportable(FormBlock block) {
    StringBuilder text = new StringBuilder();
    try {
      FormWriter.write(block, text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    Document read =
        new RuleReader(FileAccess.DISK, BUDGET)
            .open(Path.of("imported.rules"), text.toString())
            .document();
    for (Finding finding : read.quickFindings()) {
      if (finding.code().stopsCommands() && finding.code() != Code.LIMIT) {
        throw new AssertionError(finding.place() + ": " + finding.message() + ", in\n" + text);
      }
    }
  }

  static void requireSame(String claim, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(claim + ", but\n" + expected + "\nbecame\n" + actual);
    }
  }
}
