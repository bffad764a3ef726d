package org.ruleproof.ide.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.rules.AllowRule;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Eventually;
import org.ruleproof.language.rules.ExampleDeclaration;
import org.ruleproof.language.rules.ExcludeRule;
import org.ruleproof.language.rules.FormExample;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.RequireRule;
import org.ruleproof.language.rules.Requires;
import org.ruleproof.language.rules.WarnRule;
import org.ruleproof.language.symbols.UnresolvedName;
import org.ruleproof.language.syntax.BlockKind;
import org.ruleproof.language.syntax.Continuation;
import org.ruleproof.language.syntax.Scanner;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.language.syntax.TextLines;

/**
 * A text with a made-up name in place of the word at the caret, and the statement that it is in.
 */
final class CompletionContext {
  static final String NAME = "_ruleproof_caret";

  /** Asking the parser about each keyword takes time in proportion to the statement. */
  private static final int LONGEST_STATEMENT = 20_000;

  private final RuleReader reader;
  private final Path path;
  private final int start;
  private final SyntaxTree tree;
  private final @Nullable BlockKind block;
  private final Span statement;

  CompletionContext(RuleReader reader, Path path, String text, int start, int end) {
    this.reader = reader;
    this.path = path;
    this.start = start;
    this.tree = reader.parse(path, text.substring(0, start) + NAME + " " + text.substring(end));
    Span hole = tree.source().span(start, end());
    BlockDeclaration around = tree.enclosing(hole, BlockDeclaration.class).orElse(null);
    Optional<Span> skipped =
        tree.skipped().stream().filter(span -> span.encloses(hole)).findFirst();
    if (around == null || !hasBrace(tree.span(around))) {
      this.block = null;
      this.statement = around == null ? skipped.orElse(hole) : tree.span(around);
    } else {
      this.block = BlockKind.of(around);
      this.statement = skipped.or(() -> memberAt(hole, around.getMembers())).orElse(hole);
    }
  }

  /** The innermost one, where groups hold others. */
  private Optional<Span> memberAt(Span hole, List<Member> members) {
    for (Member member : members) {
      Span span = tree.span(member);
      if (span.encloses(hole)) {
        List<Member> inner = member instanceof FormGroup group ? group.getMembers() : List.of();
        return memberAt(hole, inner).or(() -> Optional.of(span));
      }
    }
    return Optional.empty();
  }

  /** The kind of block between whose braces it is, if any. */
  @Nullable BlockKind block() {
    return block;
  }

  List<String> keywords() {
    String begun = tree.source().text().substring(statement.start(), start);
    if (begun.length() > LONGEST_STATEMENT) {
      return List.of();
    }
    List<String> keywords = new ArrayList<>(new Continuation(block, begun).keywords());
    if (block == null && begun.isEmpty()) {
      keywords.add("import");
    }
    if (block != BlockKind.FORM) {
      keywords.removeAll(List.of("selected", "any"));
    }
    return keywords;
  }

  /** What lowering finds could stand here, once the statement has been made whole. */
  Optional<UnresolvedName> unresolved() {
    return repaired()
        .map(this::pruned)
        .flatMap(whole -> reader.open(path, whole).symbols().unresolvedAt(start));
  }

  /** Most of a large file declares nothing, and need not be lowered to know what is in scope. */
  private SyntaxTree pruned(SyntaxTree whole) {
    whole.root().getBlocks().forEach(each -> prune(each.getMembers(), whole));
    return whole;
  }

  private void prune(List<Member> members, SyntaxTree whole) {
    List<Member> kept =
        members.stream()
            .filter(member -> mayDeclare(member) || whole.span(member).touches(start))
            .toList();
    members.clear();
    members.addAll(kept);
    BlockContext.only(FormGroup.class, kept).forEach(group -> prune(group.getMembers(), whole));
  }

  private static boolean mayDeclare(Member member) {
    return !(member instanceof RequireRule
        || member instanceof ExcludeRule
        || member instanceof AllowRule
        || member instanceof WarnRule
        || member instanceof Requires
        || member instanceof FormExample
        || member instanceof Ensures
        || member instanceof Eventually
        || member instanceof ExampleDeclaration);
  }

  /** Keeps as much as it can of what follows, which may declare what is wanted here. */
  private Optional<SyntaxTree> repaired() {
    String text = tree.source().text();
    if (holdsName(tree)) {
      return Optional.of(tree);
    }
    String before = text.substring(0, end());
    List<String> closers = new Continuation(block, before.substring(statement.start())).closers();
    if (closers.isEmpty()) {
      return Optional.empty();
    }
    String toSemicolon = " " + String.join(" ", closers.subList(0, closers.indexOf(";") + 1));
    String restOfMember = " " + String.join(" ", closers);
    return Stream.of(
            toSemicolon + text.substring(end()),
            toSemicolon + text.substring(TextLines.around(tree.source(), start).end()),
            restOfMember + text.substring(Math.max(end(), statement.end())))
        .map(after -> reader.parse(path, before + after))
        .filter(this::holdsName)
        .findFirst();
  }

  private boolean holdsName(SyntaxTree candidate) {
    return candidate.enclosing(candidate.source().span(start, end()), Name.class).isPresent();
  }

  private boolean hasBrace(Span around) {
    Scanner scanner = new Scanner(tree.source().text(), around.start());
    while (scanner.next() != null && scanner.start() < start) {
      if (scanner.text().equals("{")) {
        return true;
      }
    }
    return false;
  }

  private int end() {
    return start + NAME.length();
  }
}
