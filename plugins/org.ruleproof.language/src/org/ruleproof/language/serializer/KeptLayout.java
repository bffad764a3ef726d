package org.ruleproof.language.serializer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.rules.RulesFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.Token;
import org.ruleproof.language.syntax.TokenKind;

/**
 * Joins the tokens of an edited file. Those that were neighbours keep what lay between them, a
 * comment goes where its token goes, and the formatter places what is new.
 */
final class KeptLayout {
  /**
   * A token to write for an object.
   *
   * @param node what Xtext takes it to have been read as, which may be a neighbour's
   */
  record Word(String text, EObject owner, @Nullable INode node) {}

  private static final int NEW = -2;

  private final RulesFile file;
  private final List<Word> words;

  /** The tokens as read. The gap of one is the gap before it, and there is one more at the end. */
  private final List<ILeafNode> old = new ArrayList<>();

  private final List<Gap> gaps = new ArrayList<>();

  /** For each word and then the end, its first old token and its last: {@code -5} has two. */
  private final int[] first;

  private final int[] last;
  private final BitSet kept = new BitSet();
  private final StringBuilder out = new StringBuilder();
  private final BitSet toFormat = new BitSet();
  private final String lineBreak;
  private boolean inLineComment;

  KeptLayout(RulesFile file, List<Word> words) {
    this.file = file;
    this.words = words;
    first = new int[words.size() + 1];
    Arrays.fill(first, NEW);
    last = first.clone();
    INode root = NodeModelUtils.getNode(file);
    lineBreak = Edit.lineBreakOf(root == null ? "" : root.getRootNode().getText());
    match(readOld(root == null ? List.of() : root.getRootNode().getLeafNodes()));
  }

  private Map<INode, Integer> readOld(Iterable<ILeafNode> leaves) {
    Map<INode, Integer> indexes = new HashMap<>();
    StringBuilder hidden = new StringBuilder();
    for (ILeafNode leaf : leaves) {
      if (leaf.isHidden()) {
        hidden.append(leaf.getText());
      } else {
        addGap(hidden);
        indexes.put(leaf, old.size());
        old.add(leaf);
      }
    }
    addGap(hidden);
    return indexes;
  }

  private void addGap(StringBuilder hidden) {
    gaps.add(gaps.isEmpty() ? Gap.first(hidden.toString()) : Gap.of(hidden.toString()));
    hidden.setLength(0);
  }

  private void match(Map<INode, Integer> indexes) {
    first[words.size()] = old.size();
    for (int i = 0; i < words.size(); i++) {
      INode node = words.get(i).node();
      for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
        Integer index = indexes.get(leaf);
        if (index != null && !isComma(index) && mayKeep(i, index)) {
          keep(i, index);
        }
      }
    }
    // Xtext finds a keyword's node from its neighbours, and so loses it beside what is new.
    for (int i = 1; i < words.size(); i++) {
      keepIfSame(i, last[i - 1] + 1);
    }
    for (int i = words.size() - 1; i >= 0; i--) {
      if (!isComma(first[i + 1] - 1)) {
        keepIfSame(i, first[i + 1] - 1);
      }
    }
    // A closing brace may have lost the neighbours on both sides.
    for (int i = 0; i < words.size(); i++) {
      INode owner = NodeModelUtils.getNode(words.get(i).owner());
      if (first[i] == NEW && owner != null && words.get(i).text().equals("}")) {
        for (ILeafNode leaf : owner.getLeafNodes()) {
          if (leaf.getSemanticElement() == words.get(i).owner()) {
            keepIfSame(i, indexes.getOrDefault(leaf, NEW));
          }
        }
      }
    }
  }

  private void keepIfSame(int word, int token) {
    if (first[word] == NEW
        && token >= 0
        && token < old.size()
        && old.get(token).getText().equals(words.get(word).text())
        && mayKeep(word, token)) {
      keep(word, token);
    }
  }

  /** Whether the token is still free, and was part of the word's object. */
  private boolean mayKeep(int word, int token) {
    INode owner = NodeModelUtils.findActualNodeFor(words.get(word).owner());
    return !kept.get(token)
        && treeOf(token) == file
        && owner != null
        && owner.getTotalTextRegion().contains(old.get(token).getTotalTextRegion());
  }

  /** A comma, and the comment that ends its line, go with the element before it. */
  private boolean isComma(int token) {
    return token >= 0 && token < old.size() && old.get(token).getText().equals(",");
  }

  private void keep(int word, int token) {
    first[word] = first[word] == NEW ? token : first[word];
    last[word] = token;
    kept.set(token);
  }

  /** The file, or the object with which the token was removed from it. */
  private EObject treeOf(int token) {
    return token < 0 || token == old.size()
        ? file
        : EcoreUtil.getRootContainer(old.get(token).getSemanticElement());
  }

  /** Throws {@link IllegalStateException} if the text would not parse. */
  String text(boolean formatAll) {
    for (int i = 0; i <= words.size(); i++) {
      int before = i == 0 ? -1 : last[i - 1];
      if (first[i] == NEW && words.get(i).text().equals(",")) {
        last[i] = before;
      } else if (before + 1 == first[i] && !old.isEmpty() && !mayRunTogether(i)) {
        out.append(gaps.get(first[i]).text());
      } else {
        join(before, first[i]);
      }
      out.append(i < words.size() ? words.get(i).text() : "");
    }
    String text = out.toString();
    SyntaxTree tree =
        SyntaxTree.parse(Source.of("", text), (int) Budget.STANDARD.allowed(Limit.NESTING));
    if (!tree.errors().isEmpty()) {
      var error = tree.errors().get(0);
      throw new IllegalStateException(
          error.message()
              + ", in `"
              + tree.source().line(error.place().line()).text().strip()
              + "`");
    }
    return Edit.apply(
        text,
        Formatter.edits(tree).stream()
            .filter(edit -> formatAll || toFormat.get(edit.place().end()))
            .toList());
  }

  /** Whether a name beside this word's gap has lost the backticks that alone parted it. */
  private boolean mayRunTogether(int word) {
    return word > 0
        && word < words.size()
        && gaps.get(first[word]).text().isEmpty()
        && (isUnquoted(word - 1) || isUnquoted(word));
  }

  private boolean isUnquoted(int word) {
    return first[word] != NEW
        && old.get(first[word]).getText().startsWith("`")
        && !words.get(word).text().startsWith("`");
  }

  private void join(int before, int after) {
    if (before != NEW) {
      append(gaps.get(before + 1).trailing());
      if (isComma(before + 1) && !kept.get(before + 1)) {
        append(gaps.get(before + 2).trailing());
      }
    }
    String leading = "";
    if (after != NEW) {
      keepLeftOver(after);
      leading = gaps.get(after).leading();
    }
    boolean ownLine = Gap.startsLine(leading);
    if (out.isEmpty()) {
      append(leading.stripLeading());
    } else if (after == 0 && !ownLine) {
      append(lineBreak + lineBreak + leading);
    } else {
      append(leading.isEmpty() ? " " : leading);
    }
    inLineComment = false;
    toFormat.set(out.length(), !ownLine);
  }

  /** Keeps the comments around the removed tokens before this one that were not theirs. */
  private void keepLeftOver(int token) {
    int from = kept.previousSetBit(token - 1) + 1;
    int start = out.length();
    String blankLines = "";
    for (int i = from; i <= token; i++) {
      Gap gap = gaps.get(i);
      if (treeOf(i - 1) == treeOf(i) && treeOf(i) != file) {
        continue;
      }
      boolean goesWithElement = isComma(i - 1) && (kept.get(i - 2) || treeOf(i - 2) != file);
      appendComments(i > from && treeOf(i - 1) == file && !goesWithElement ? gap.trailing() : "");
      appendComments(gap.detached());
      appendComments(i < token && treeOf(i) == file ? gap.leading().stripTrailing() : "");
      blankLines = gap.detached().isEmpty() ? blankLines : gap.detached();
    }
    boolean closes = token == old.size() || old.get(token).getText().equals("}");
    if (out.length() == start && !out.isEmpty() && !closes) {
      append(blankLines);
    }
  }

  private void appendComments(String part) {
    append(part.isBlank() ? "" : part);
  }

  private void append(String hidden) {
    if (hidden.isEmpty()) {
      return;
    }
    out.append(inLineComment && !Gap.startsLine(hidden) ? lineBreak : "").append(hidden);
    List<Token> comments = Token.allOf(hidden);
    Token end = comments.isEmpty() ? null : comments.get(comments.size() - 1);
    inLineComment =
        end != null && end.kind() == TokenKind.LINE_COMMENT && end.end() == hidden.length();
  }
}
