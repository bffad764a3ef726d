package org.ruleproof.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.ruleproof.reports.Plain;

/** A line on a terminal that says what is taking so long, and is wiped when that is done. */
final class Progress extends TimerTask {
  private static final long TICK_MILLIS = 1000;
  private static final int LONGEST = 60;

  private final PrintWriter err;
  private final Supplier<String> doing;
  private int seconds;
  private int columns;
  private boolean done;

  private Progress(PrintWriter err, Supplier<String> doing) {
    this.err = err;
    this.doing = doing;
  }

  static <T> T during(PrintWriter err, Supplier<String> doing, Supplier<T> work) {
    Progress progress = new Progress(err, doing);
    Timer timer = new Timer("progress", true);
    timer.scheduleAtFixedRate(progress, TICK_MILLIS, TICK_MILLIS);
    try {
      return work.get();
    } finally {
      timer.cancel();
      progress.finish();
    }
  }

  @Override
  public synchronized void run() {
    if (!done) {
      seconds++;
      show(Plain.shortened(Plain.harmless(doing.get()), LONGEST) + " (" + seconds + " s)");
    }
  }

  private synchronized void finish() {
    done = true;
    if (columns > 0) {
      show("");
    }
  }

  private void show(String line) {
    err.print("\r" + " ".repeat(columns) + "\r" + line);
    err.flush();
    columns = Plain.width(line);
  }
}
