package org.ruleproof.ui.diagrams;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.ide.presentation.RulesRendering;
import org.ruleproof.ui.follow.Snapshot;

/**
 * Leads between the text in the editor and the file's own blocks. The two differ for a workbook,
 * which is shown as rules but drawn from its rows.
 */
record EditorText(Snapshot snapshot) {

  /** The file's own findings that are marked at an offset of the text. */
  List<Finding> findingsAt(int offset) {
    List<Finding> marked = snapshot.findingsAt(offset);
    return snapshot.rendering() == null
        ? marked
        : snapshot.originals().stream()
            .filter(own -> marked.stream().anyMatch(each -> each.message().endsWith(own.message())))
            .toList();
  }

  /** The place in a block that an offset of the text stands for. */
  Optional<Span> placeAt(int offset, Block block) {
    Source source = snapshot.document().source();
    RulesRendering rendering = snapshot.rendering();
    if (offset < 0 || offset > source.text().length()) {
      return Optional.empty();
    }
    if (rendering != null && block instanceof FormBlock form) {
      return rendering
          .declaredAt(offset)
          .flatMap(
              name ->
                  form.form().variables().stream()
                      .filter(each -> each.name().equals(name))
                      .findFirst())
          .map(Variable::place);
    }
    return Optional.of(source.span(offset, offset)).filter(any -> block.place().source() == source);
  }

  /** The text of an element, if the editor shows it. */
  Optional<Span> spanOf(Element element) {
    RulesRendering rendering = snapshot.rendering();
    if (rendering != null) {
      return rendering.declarationOf(element.getLabel());
    }
    Source source = snapshot.document().source();
    return element.getPlaces().stream()
        .findFirst()
        .filter(
            place ->
                source.file().equals(place.getFile()) && place.getEnd() <= source.text().length())
        .map(place -> source.span(place.getStart(), place.getEnd()));
  }
}
