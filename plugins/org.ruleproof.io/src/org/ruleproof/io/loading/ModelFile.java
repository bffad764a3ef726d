package org.ruleproof.io.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/**
 * A file that is one model, and so is checked again as a whole.
 *
 * @param references for each dependency, the place in this file that leads to it
 */
public record ModelFile(Path path, Document document, Map<Path, Span> references, Basis basis)
    implements LoadedFile {
  /** One that is read from its own text alone. */
  public ModelFile(Path path, Document document) {
    this(path, document, Map.of(), new Basis(List.of(document.source().whole()), List.of()));
  }

  /** One of which nothing could be read. */
  public static ModelFile refused(Path path, Finding reason) {
    Map<Path, Span> itself = Map.of(path.toAbsolutePath().normalize(), reason.place());
    return new ModelFile(path, Document.refused(reason), itself, new Basis(List.of(), List.of()));
  }

  @Override
  public Set<Path> dependencies() {
    return references.keySet();
  }

  @Override
  public Basis basis(Document.Part part) {
    return basis;
  }

  @Override
  public Span referenceTo(Path dependency) {
    return references.getOrDefault(dependency, document.source().span(0, 0));
  }
}
