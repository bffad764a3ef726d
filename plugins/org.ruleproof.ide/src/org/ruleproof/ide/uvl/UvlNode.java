package org.ruleproof.ide.uvl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.formats.uvl.UvlLine;
import org.ruleproof.formats.uvl.UvlPhrase.Role;

/** A line of a UVL file, with those that are indented under it. */
final class UvlNode {
  final UvlLine line;
  final @Nullable UvlNode parent;
  final List<UvlNode> children = new ArrayList<>();
  final int depth;
  private UvlLine last;

  private UvlNode(UvlLine line, @Nullable UvlNode parent) {
    this.line = line;
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
    last = line;
  }

  /** One for each line, in order. */
  static List<UvlNode> of(List<UvlLine> lines) {
    List<UvlNode> nodes = new ArrayList<>(lines.size());
    UvlNode open = null;
    for (UvlLine line : lines) {
      while (open != null && !open.holds(line)) {
        open = open.close();
      }
      UvlNode node = new UvlNode(line, open);
      if (open != null) {
        open.children.add(node);
      }
      nodes.add(node);
      open = node;
    }
    while (open != null) {
      open = open.close();
    }
    return nodes;
  }

  boolean is(UvlLine.Kind kind) {
    return line.kind() == kind;
  }

  /** Whether it is the heading or the group that has this keyword. */
  boolean is(String keyword) {
    return line.first(Role.KEYWORD)
        .filter(word -> word.text().equalsIgnoreCase(keyword))
        .isPresent();
  }

  /** With all that is under it. */
  Span extent() {
    return line.extent().through(last.extent());
  }

  /** A section reaches to the next heading, indented or not. Only in the tree do lines nest. */
  private boolean holds(UvlLine later) {
    return switch (line.kind()) {
      case HEADING -> later.kind() != UvlLine.Kind.HEADING;
      case FEATURE, GROUP -> later.kind() != UvlLine.Kind.HEADING && later.indent() > line.indent();
      case INCLUDE, IMPORT, CONSTRAINT -> false;
    };
  }

  private @Nullable UvlNode close() {
    if (parent != null) {
      parent.last = last;
    }
    return parent;
  }
}
