package org.ruleproof.ui.typing;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.ruleproof.language.syntax.Scanner;

/** Matches the bracket on either side of the caret. Those in comments and texts do not count. */
public final class Brackets implements ICharacterPairMatcher {
  private static final String OPENING = "{([";
  private static final String CLOSING = "})]";

  private int anchor = LEFT;

  @Override
  public @Nullable IRegion match(IDocument document, int caret) {
    IRegion before = pairAt(document, caret - 1);
    return before != null ? before : pairAt(document, caret);
  }

  private @Nullable IRegion pairAt(IDocument document, int offset) {
    try {
      char bracket = document.getChar(offset);
      int kind = Math.max(OPENING.indexOf(bracket), CLOSING.indexOf(bracket));
      return kind < 0
          ? null
          : pairAt(document.get(), offset, OPENING.charAt(kind), CLOSING.charAt(kind));
    } catch (BadLocationException atAnEnd) {
      return null;
    }
  }

  private @Nullable IRegion pairAt(String text, int offset, char opening, char closing) {
    Deque<Integer> open = new ArrayDeque<>();
    Scanner scanner = new Scanner(text, 0);
    while (scanner.next() != null) {
      int at = scanner.start();
      if (text.charAt(at) == opening) {
        open.push(at);
      } else if (text.charAt(at) == closing && !open.isEmpty()) {
        int start = open.pop();
        if (start == offset || at == offset) {
          anchor = at == offset ? RIGHT : LEFT;
          return new Region(start, at + 1 - start);
        }
      }
    }
    return null;
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {}

  @Override
  public void dispose() {}
}
