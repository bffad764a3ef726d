package org.ruleproof.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Command;
import org.ruleproof.benchmarks.harness.JavaPeer;
import org.ruleproof.benchmarks.harness.Scoreboard;

/**
 * Checking each real workbook, against a JVM, started alike, that only reads its cells with POI.
 */
public final class WorkbookBenchmark implements Benchmark {
  private static final int RUNS = 5;
  private static final String POI = "poi|xmlbeans|commons-|log4j-api|SparseBitSet|curvesapi";

  /** The workbooks from which Ruleproof's class archive is made too. */
  private static final List<List<Object>> SAMPLES =
      List.of(
          List.of("examples/household-survey.xlsx"),
          List.of("examples/household-survey-mended.xls"));

  @Override
  public String name() {
    return "workbooks";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    Optional<Path> folder = Checkout.data("xlsform");
    if (folder.isEmpty()) {
      board.skipped("workbooks: there is no folder xlsform in RULEPROOF_DATA");
      return;
    }
    List<Path> workbooks;
    try (Stream<Path> files = Files.list(folder.get())) {
      workbooks = files.filter(file -> file.toString().matches(".*\\.xlsx?")).sorted().toList();
    }
    Command reader = JavaPeer.install(CellReader.class, POI, SAMPLES);
    for (Path workbook : workbooks) {
      Object[] arguments = {"check", "--format", "json", workbook};
      List<Command.Run> runs =
          Command.inTurn(RUNS, Command.ruleproof(arguments), reader.with(arguments));
      Command.Run ours = runs.get(0);
      Command.Run peer = runs.get(1);
      if (ours.exit() > 1 || ours.output().contains("\"undecided\"") || peer.exit() != 0) {
        throw new AssertionError(workbook + " was not read, or not decided: " + ours.output());
      }
      String name = workbook.getFileName().toString();
      board.note("%s: Ruleproof %.3f s, peer %.3f s", name, ours.seconds(), peer.seconds());
      board.atMost(name, ours.seconds() / peer.seconds(), 2, "times the time to read it");
    }
  }

  /**
   * The peer: it opens the workbook that is named last, and prints how many characters its cells
   * hold.
   */
  public static final class CellReader {
    private CellReader() {}

    public static void main(String[] arguments) throws IOException {
      long characters = 0;
      File file = new File(arguments[arguments.length - 1]);
      try (Workbook workbook = WorkbookFactory.create(file, null, true)) {
        for (Sheet sheet : workbook) {
          for (Row row : sheet) {
            for (Cell cell : row) {
              characters += cell.toString().length();
            }
          }
        }
      }
      System.out.println(characters);
    }
  }
}
