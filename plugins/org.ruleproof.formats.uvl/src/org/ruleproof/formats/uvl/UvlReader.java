package org.ruleproof.formats.uvl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;

/** Reads a UVL file, with the files that it imports, as one feature model. */
public final class UvlReader {
  private UvlReader() {}

  public static Document read(Path file, Budget budget) throws IOException {
    return read(file, Composition.textOf(file), budget);
  }

  /** The same, given the file's text. */
  public static Document read(Path file, String text, Budget budget) {
    Source source = Source.of(file.toString(), text);
    UvlFile main = UvlParser.parse(source, budget);
    Composition model = new Composition(file, main, budget);
    List<Finding> problems = new ArrayList<>(model.problems());
    if (!problems.isEmpty()) {
      return new Document(source, List.of(), problems, Set.of());
    }
    Block block = new ModelLowering(model, problems).lower();
    Document.Part part =
        new Document.Part(
            block.name(), source.whole(), problems.isEmpty() ? block : null, problems);
    return new Document(source, List.of(part), List.of(), model.suppressions());
  }
}
