package org.ruleproof.ide.presentation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Eventually;
import org.ruleproof.language.rules.ExampleDeclaration;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FormExample;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.InvariantDeclaration;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Requires;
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
  private static final int LONGEST_CAPTION = 80;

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
    file.tree()
        .root()
        .getBlocks()
        .forEach(block -> addUnnamed(block.getMembers(), file.tree(), entries));
    entries.sort(Comparator.comparingInt(entry -> entry.place().start()));
    return nest(entries);
  }

  /** Examples go by their titles, and claims by their text. */
  private static void addUnnamed(List<Member> members, SyntaxTree tree, List<Outline> entries) {
    for (Member member : members) {
      if (member instanceof FormGroup group) {
        addUnnamed(group.getMembers(), tree, entries);
      }
      Span extent = tree.span(member);
      Span place = caption(member, tree);
      if (place != null) {
        String name = Signatures.inOneLine(place, LONGEST_CAPTION);
        entries.add(entry(name, "", SymbolKind.TEST, place, extent));
      }
    }
  }

  private static @Nullable Span caption(Member member, SyntaxTree tree) {
    if (member instanceof ExampleDeclaration example) {
      return tree.span(example.getTitle());
    } else if (member instanceof FormExample example) {
      return tree.span(example.getTitle());
    } else if (member instanceof Requires claim) {
      return upTo(claim.getCondition(), claim, tree);
    } else if (member instanceof InvariantDeclaration claim) {
      return upTo(claim.getCondition(), claim, tree);
    } else if (member instanceof Eventually claim) {
      return upTo(claim.getCondition(), claim, tree);
    }
    return member instanceof Ensures claim ? upTo(claim.getCondition(), claim, tree) : null;
  }

  private static Span upTo(Expression condition, Member claim, SyntaxTree tree) {
    return tree.source().span(tree.span(claim).start(), tree.span(condition).end());
  }

  /** One that has no children until it is {@linkplain #nest nested}. */
  public static Outline entry(
      String name, String detail, SymbolKind kind, Span place, Span extent) {
    return new Outline(name, detail, kind, place, extent, new ArrayList<>());
  }

  /** Puts each of the entries, which are in reading order, inside the one whose text holds it. */
  public static List<Outline> nest(List<Outline> entries) {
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
