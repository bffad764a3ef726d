package org.ruleproof.fuzz;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.reports.Palette;
import org.ruleproof.reports.TextReport;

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
    TextReport report = new TextReport(new PrintWriter(Writer.nullWriter()), Palette.NONE);
    findings.forEach(report::print);
  }

  static void requireSame(String claim, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError(claim + ", but\n" + expected + "\nbecame\n" + actual);
    }
  }
}
