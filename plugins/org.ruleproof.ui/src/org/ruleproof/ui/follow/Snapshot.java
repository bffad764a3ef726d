package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.blocks.SheetRows;
import org.ruleproof.core.blocks.SheetRows.SheetRow;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.io.loading.LoadedFile;

/**
 * What is known of an editor's text at one moment. Each text gives two: one as soon as it is read,
 * and one with the same document when the solver has finished.
 *
 * <p>A caret is an offset of the text; in a workbook, it is a row of the form's sheet.
 *
 * @param edited the services for its text; null for a file that is not text
 * @param proved whether the findings include the solver's
 */
public record Snapshot(
    LoadedFile loaded, @Nullable EditedFile edited, List<Finding> findings, boolean proved) {
  /** The caret at the start of a place. */
  public static int caretAt(Span place) {
    return place.source().cell().map(Source.Cell::row).orElse(place.start());
  }

  /** Whether a caret is in a place, or at either end of it. */
  public static boolean touches(int caret, Span place) {
    return place.source().cell().isPresent() ? caret == place.line() : place.touches(caret);
  }

  /** The absolute path of the edited file, which also names the document's source. */
  public Path file() {
    return loaded.path();
  }

  public Document document() {
    return loaded.document();
  }

  /** The block that holds the caret; else the nearest before it, or the first. */
  public Optional<Document.Part> partAt(int caret) {
    return document().parts().stream()
        .reduce((chosen, next) -> next.extent().start() <= caret ? next : chosen);
  }

  /** The empty place at the caret; in a workbook, the name of its row, if that has one. */
  public Optional<Span> placeAt(int caret) {
    if (partAt(caret).map(Document.Part::block).orElse(null) instanceof SheetRows sheet) {
      return sheet.rows().stream()
          .map(SheetRow::place)
          .filter(name -> touches(caret, name))
          .findFirst();
    }
    Source source = document().source();
    return caret < 0 || caret > source.text().length()
        ? Optional.empty()
        : Optional.of(source.span(caret, caret));
  }

  /** The findings whose places the caret touches. */
  public List<Finding> findingsAt(int caret) {
    return findings.stream().filter(finding -> touches(caret, finding.place())).toList();
  }
}
