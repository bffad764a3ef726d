package org.ruleproof.io.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.io.files.InputFiles;

/** A file that a {@link Format} has read. Immutable. */
public interface LoadedFile {
  /**
   * All that the findings of a block depend on. While it is the same, they are not sought again.
   *
   * @param texts which may move within their files
   * @param data whatever else, compared by {@code equals}
   */
  record Basis(List<Span> texts, List<Object> data) {}

  Path path();

  Document document();

  /**
   * The absolute paths of all that it was read from but its own text, whether or not they exist.
   */
  Set<Path> dependencies();

  /** Notes it, and all that it was read from. */
  default void addTo(InputFiles inputs) {
    inputs.add(path(), "the rules are read from it");
    dependencies().forEach(file -> inputs.add(file, path() + " reads it"));
  }

  Basis basis(Document.Part part);

  /** The place in this file that leads to one of its dependencies. */
  Span referenceTo(Path dependency);

  /** The findings of one pass over a block: the fast one, or the one that takes a solver. */
  default List<Finding> validate(Document.Part part, boolean expensive, CheckOptions options) {
    return expensive ? part.deepFindings(options) : part.quickFindings();
  }
}
