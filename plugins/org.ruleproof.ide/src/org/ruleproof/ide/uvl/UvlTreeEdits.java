package org.ruleproof.ide.uvl;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.fixes.StatementEdits;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.TextLines;

/** Changes to the tree of a UVL file, in its own indentation and line breaks. */
final class UvlTreeEdits {
  private final Source source;
  private final String step;
  private final String lineBreak;

  UvlTreeEdits(Source source) {
    this.source = source;
    step = UvlIndentation.stepOf(source.text());
    lineBreak = Edit.lineBreakOf(source.text());
  }

  /** Removes a feature with all under it, and its group if that has no other. */
  Edit remove(UvlNode feature) {
    UvlNode group = Objects.requireNonNull(feature.parent);
    return StatementEdits.remove((group.children.size() == 1 ? group : feature).extent());
  }

  /** Moves a feature, with all under it, to another kind of group of the same parent. */
  List<Edit> move(UvlNode feature, String kind) {
    UvlNode group = Objects.requireNonNull(feature.parent);
    if (group.children.size() == 1) {
      return List.of(new Edit(group.line.extent(), kind));
    }
    Span lines = source.span(feature.extent().start(), endOf(feature));
    Edit added =
        add(Objects.requireNonNull(group.parent), kind, lines.text(), indentationOf(feature));
    // The line break before it goes with it, since what is added may follow at once.
    int before = source.line(lines.line() - 1).end();
    return List.of(new Edit(source.span(before, lines.end()), ""), added);
  }

  /** Adds a feature to a parent's group of this kind. */
  Edit add(UvlNode parent, String kind, String feature) {
    return add(parent, kind, feature, "");
  }

  /**
   * Puts a group between a feature and the lines that stand directly under it, from this one on.
   */
  List<Edit> wrap(UvlNode first, String kind) {
    List<UvlNode> siblings = Objects.requireNonNull(first.parent).children;
    UvlNode last = first;
    for (UvlNode next : siblings.subList(siblings.indexOf(first), siblings.size())) {
      if (!next.line.phrases().isEmpty()) {
        break;
      }
      last = next;
    }
    String indentation = indentationOf(first);
    Span lines = source.span(first.extent().start(), endOf(last));
    String text = reindented(lines.text(), indentation, indentation + step);
    return List.of(new Edit(lines, kind + lineBreak + indentation + step + text));
  }

  private Edit add(UvlNode parent, String kind, String lines, String oldIndentation) {
    UvlNode group = parent.children.stream().filter(each -> each.is(kind)).findFirst().orElse(null);
    String groups = indentationUnder(parent);
    String members = group == null ? groups + step : indentationUnder(group);
    String heading = group == null ? lineBreak + groups + kind : "";
    return Edit.insert(
        source,
        endOf(group == null ? parent : group),
        heading + lineBreak + members + reindented(lines, oldIndentation, members));
  }

  /** All lines but the first, which starts with its first word. */
  private static String reindented(String lines, String from, String to) {
    return lines.replaceAll("(\\R)" + Pattern.quote(from) + "(?=.)", "$1" + to);
  }

  private String indentationUnder(UvlNode node) {
    return node.children.isEmpty()
        ? indentationOf(node) + step
        : indentationOf(node.children.get(0));
  }

  private String indentationOf(UvlNode node) {
    return TextLines.indentation(source, node.line.extent().start());
  }

  /** With the comment that ends its last line. */
  private int endOf(UvlNode node) {
    return TextLines.around(source, node.extent().end()).end();
  }
}
