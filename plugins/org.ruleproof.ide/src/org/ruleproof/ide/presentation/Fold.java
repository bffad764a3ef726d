package org.ruleproof.ide.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
    CODE,
    COMMENT,
    IMPORTS
  }

  /** In order, and at most one for each first line: the outermost. */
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
    Comments.runs(tree.source(), tree.comments())
        .forEach(run -> folds.add(new Fold(run, Kind.COMMENT)));
    Map<Integer, Fold> byLine = new TreeMap<>();
    for (Fold fold : folds) {
      if (fold.lastLine() > fold.extent().line()) {
        byLine.putIfAbsent(fold.extent().line(), fold);
      }
    }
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
