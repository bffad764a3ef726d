package org.ruleproof.ui.typing;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultTextDoubleClickStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.ruleproof.language.syntax.Token;

/** Finds whole names, so that a double click selects all of {@code total-due}. */
public final class NameFinder extends DefaultTextDoubleClickStrategy {
  /** The name that a cursor at the offset touches. */
  public static Optional<IRegion> at(IDocument document, int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      int column = offset - line.getOffset();
      return Token.allOf(document.get(line.getOffset(), line.getLength())).stream()
          .filter(token -> token.isName() && token.start() <= column && column <= token.end())
          .findFirst()
          .map(token -> new Region(line.getOffset() + token.start(), token.end() - token.start()));
    } catch (BadLocationException changedMeanwhile) {
      return Optional.empty();
    }
  }

  @Override
  protected IRegion findWord(IDocument document, int offset) {
    return at(document, offset).orElseGet(() -> super.findWord(document, offset));
  }
}
