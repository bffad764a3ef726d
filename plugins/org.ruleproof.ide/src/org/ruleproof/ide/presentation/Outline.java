package org.ruleproof.ide.presentation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.ExampleDeclaration;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.SyntaxTree;

/**
 * A declaration in the outline of a file, with those inside it.
 *
 * @param detail what follows the name, such as its type
 * @param place its name
 * @param extent its whole text
 */
public record Outline(
    String name, String detail, SymbolKind kind, Span place, Span extent, List<Outline> children) {

  /** The blocks of the file. */
  public static List<Outline> of(RuleFile file) {
    List<Outline> entries = new ArrayList<>();
    for (Occurrence name : file.symbols().occurrences()) {
      Symbol symbol = name.symbol();
      if (name.isDeclaration() && !symbol.kind().isLocal()) {
        entries.add(
            entry(
                symbol.name(),
                Signatures.detail(symbol),
                symbol.kind(),
                symbol.place(),
                symbol.extent()));
      }
    }
    SyntaxTree tree = file.tree();
    for (BlockDeclaration block : tree.root().getBlocks()) {
      for (ExampleDeclaration example :
          BlockContext.only(ExampleDeclaration.class, block.getMembers())) {
        TextLiteral title = example.getTitle();
        entries.add(
            entry(title.getText(), "", SymbolKind.TEST, tree.span(title), tree.span(example)));
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.place().start()));
    return nest(entries);
  }

  private static Outline entry(
      String name, String detail, SymbolKind kind, Span place, Span extent) {
    return new Outline(name, detail, kind, place, extent, new ArrayList<>());
  }

  private static List<Outline> nest(List<Outline> entries) {
    List<Outline> top = new ArrayList<>();
    Deque<Outline> open = new ArrayDeque<>();
    for (Outline entry : entries) {
      while (!open.isEmpty() && !open.element().holds(entry)) {
        open.pop();
      }
      (open.isEmpty() ? top : open.element().children()).add(entry);
      open.push(entry);
    }
    return top;
  }

  private boolean holds(Outline other) {
    return extent.encloses(other.extent) && !extent.equals(other.extent);
  }
}
