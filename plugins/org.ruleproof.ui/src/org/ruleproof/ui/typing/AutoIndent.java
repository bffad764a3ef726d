package org.ruleproof.ui.typing;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.ruleproof.ide.languages.EditedLanguage;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.FollowedEditor;

/** Indents a new line, closes an open brace, and sets a closing brace under its opening line. */
public final class AutoIndent implements IAutoEditStrategy {
  private final FollowedEditor editor;

  public AutoIndent(FollowedEditor editor) {
    this.editor = editor;
  }

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    try {
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        breakLine(document, command);
      } else if (command.text.equals("}")) {
        closeBrace(document, command);
      }
    } catch (BadLocationException e) {
      Plugin.log("Could not indent", e);
    }
  }

  /** The white space with which the line that holds the offset begins. */
  public static String indentationAt(IDocument document, int offset) throws BadLocationException {
    String before = lineBefore(document, offset);
    return before.substring(0, before.length() - before.stripLeading().length());
  }

  private void breakLine(IDocument document, DocumentCommand command) throws BadLocationException {
    String newLine = command.text + indentationAt(document, command.offset);
    String before = lineBefore(document, command.offset);
    EditedLanguage language = editor.language();
    command.text =
        language.opensBlock(before) ? newLine + language.indentation(document.get()) : newLine;
    List<String> words = words(before);
    if (words.isEmpty() || !words.get(words.size() - 1).equals("{")) {
      return;
    }
    command.caretOffset = command.offset + command.text.length();
    command.shiftsCaret = false;
    int end = command.offset + command.length;
    IRegion line = document.getLineInformationOfOffset(end);
    String rest = document.get(end, line.getOffset() + line.getLength() - end).strip();
    if (rest.startsWith("}")) {
      command.text += newLine;
    } else if (rest.isEmpty() && lacksClosingBrace(document)) {
      command.text += newLine + "}";
    }
  }

  private static void closeBrace(IDocument document, DocumentCommand command)
      throws BadLocationException {
    String before = lineBefore(document, command.offset);
    if (!before.isBlank()) {
      return;
    }
    List<Token> tokens = Token.allOf(document.get(0, command.offset));
    for (int i = tokens.size() - 1, depth = 0; i >= 0; i--) {
      depth += depthChange(tokens.get(i));
      if (depth > 0) {
        command.offset -= before.length();
        command.length += before.length();
        command.text = indentationAt(document, tokens.get(i).start()) + "}";
        return;
      }
    }
  }

  private static boolean lacksClosingBrace(IDocument document) {
    return Token.allOf(document.get()).stream().mapToInt(AutoIndent::depthChange).sum() > 0;
  }

  private static int depthChange(Token token) {
    return token.is("{") ? 1 : token.is("}") ? -1 : 0;
  }

  private static List<String> words(String text) {
    return Token.allOf(text).stream()
        .filter(token -> !token.kind().isComment())
        .map(Token::text)
        .toList();
  }

  private static String lineBefore(IDocument document, int offset) throws BadLocationException {
    int start = document.getLineInformationOfOffset(offset).getOffset();
    return document.get(start, offset - start);
  }
}
