package org.ruleproof.ide.presentation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.syntax.Token;

/**
 * What there is to say of the name under the pointer, as plain text. Any part but the first two may
 * be empty.
 *
 * @param signature its kind, name and type, with any range and default
 * @param comment its label, its hint and what its author wrote above it, or what a built-in does
 * @param status for an item of a form, whether it can be selected
 */
public record Hover(Span place, String signature, String comment, String status) {
  /** It may ask the solver two short questions, so it is not for the thread that paints. */
  public static Optional<Hover> at(RuleFile file, int offset, Budget budget) {
    return file.symbols().at(offset).map(name -> of(name, file, budget));
  }

  private static Hover of(Occurrence name, RuleFile file, Budget budget) {
    Symbol symbol = name.symbol();
    if (symbol.isBuiltIn()) {
      return new Hover(name.place(), Signatures.whole(symbol), symbol.description(), "");
    }
    WrittenDeclaration written = new WrittenDeclaration(symbol, file);
    Source source = symbol.extent().source();
    List<Span> comments = Comments.among(source, Token.allOf(source.text()));
    String comment =
        Stream.concat(written.captions(), Stream.of(Comments.about(symbol.extent(), comments)))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    String status =
        file.blockAt(name.place().start())
            .map(block -> StatusHover.of(symbol, block.part(), budget))
            .orElse("");
    return new Hover(name.place(), written.signature(), comment, status);
  }
}
