package org.ruleproof.benchmarks.harness;

import java.io.PrintStream;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints each figure beside its target, and counts the targets that are met. */
public final class Scoreboard {
  private static final Pattern TALLY = Pattern.compile("(\\d+) of (\\d+) met");

  private final PrintStream out;
  private int targets;
  private int met;

  Scoreboard(PrintStream out) {
    this.out = out;
  }

  /** Enters how many times faster Ruleproof was than its peer, which must reach the target. */
  public void faster(String work, double ourSeconds, double peerSeconds, double target) {
    note("%s: Ruleproof %.3f s, peer %.3f s", work, ourSeconds, peerSeconds);
    atLeast(work, peerSeconds / ourSeconds, target, "times as fast");
  }

  /** Enters a figure that must reach its target. */
  public void atLeast(String work, double figure, double target, String unit) {
    enter(figure >= target, "%s: %.2f %s (target: at least %.2f)", work, figure, unit, target);
  }

  /** Enters a figure that must stay within its target. */
  public void atMost(String work, double figure, double target, String unit) {
    enter(figure <= target, "%s: %.2f %s (target: at most %.2f)", work, figure, unit, target);
  }

  /** Enters a target that is not met, and has no figure. */
  public void missed(String reason) {
    enter(false, "%s", reason);
  }

  /** Prints a measurement that has no target of its own. */
  public void note(String format, Object... arguments) {
    out.println("          " + String.format(Locale.ROOT, format, arguments));
  }

  /** Says that something was not measured, and why. It counts as no target. */
  public void skipped(String reason) {
    out.println("  skipped " + reason);
  }

  /** Prints what another board printed, adds in its tally, and tells whether it had one. */
  boolean adopt(Stream<String> lines) {
    boolean tallied = false;
    for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
      String line = rest.next();
      Matcher tally = TALLY.matcher(line);
      if (tally.matches()) {
        met += Integer.parseInt(tally.group(1));
        targets += Integer.parseInt(tally.group(2));
        tallied = true;
      } else {
        out.println(line);
      }
    }
    return tallied;
  }

  void failed(Throwable cause) {
    enter(false, "the benchmark failed: %s", cause);
  }

  /** Prints the tally, and tells whether every target was met. */
  boolean finish() {
    out.println(met + " of " + targets + " met");
    return met == targets;
  }

  private void enter(boolean isMet, String format, Object... arguments) {
    targets++;
    met += isMet ? 1 : 0;
    out.println(
        (isMet ? "  met     " : "  NOT MET ") + String.format(Locale.ROOT, format, arguments));
  }
}
