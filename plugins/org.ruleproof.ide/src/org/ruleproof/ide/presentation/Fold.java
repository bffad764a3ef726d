package org.ruleproof.ide.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FiringRule;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Selection;
import org.ruleproof.language.syntax.SyntaxTree;

/** A stretch of two or more lines that an editor can collapse to its first. */
public record Fold(Span extent, Kind kind) {
  /** What is folded. */
  public enum Kind {
    /** It may end with a closing bracket. */
    CODE,
    /** A line, and those that are indented under it. */
    INDENTED,
    COMMENT,
    IMPORTS
  }

  /** In order. */
  public static List<Fold> of(SyntaxTree tree) {
    List<Fold> folds = new ArrayList<>();
    List<Import> imports = tree.root().getImports();
    if (!imports.isEmpty()) {
      Span last = tree.span(imports.get(imports.size() - 1));
      folds.add(new Fold(tree.span(imports.get(0)).through(last), Kind.IMPORTS));
    }
    tree.root()
        .eAllContents()
        .forEachRemaining(
            node -> {
              if (isFoldable(node)) {
                folds.add(new Fold(tree.span(node), Kind.CODE));
              }
            });
    return outermost(folds.stream(), Comments.among(tree.source(), tree.comments()));
  }

  /** In order, with those of the comments. Of those with one first line, the first is kept. */
  public static List<Fold> outermost(Stream<Fold> code, List<Span> comments) {
    Map<Integer, Fold> byLine = new TreeMap<>();
    Stream.concat(code, Comments.runs(comments).stream().map(run -> new Fold(run, Kind.COMMENT)))
        .filter(fold -> fold.lastLine() > fold.extent().line())
        .forEach(fold -> byLine.putIfAbsent(fold.extent().line(), fold));
    return List.copyOf(byLine.values());
  }

  /** From 1. */
  public int lastLine() {
    return extent.source().lineAt(extent.end());
  }

  private static boolean isFoldable(EObject node) {
    return node instanceof BlockDeclaration
        || node instanceof Member
        || node instanceof FiringRule
        || node instanceof Selection;
  }
}
