package org.ruleproof.io.rows;

import java.util.List;
import org.ruleproof.io.csv.CsvRow;

/** What a {@link Batch} does with each row. Threads share it. */
public interface RowJob {
  /** Of the output: the input's columns, and then those that it adds. */
  List<String> header();

  /** The row of output. What there is to say of it is added to the notes. */
  List<String> run(CsvRow row, List<RowNote> notes);

  /** The row of output for one whose cells could not be told apart. */
  List<String> unreadable(RowNote why);
}
