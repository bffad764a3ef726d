package org.ruleproof.language.syntax;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.language.rules.RulesFile;

/**
 * A parsed text. A statement with a syntax error is left out of the tree, so that every object in
 * it is whole: what the grammar requires is never null.
 */
public final class SyntaxTree {
  private final Source source;
  private final RulesFile root;
  private final Map<EObject, Span> spans;
  private final List<Token> comments;
  private final SyntaxErrors faults;
  private final Map<BlockDeclaration, SyntaxErrors> inBlocks;

  SyntaxTree(
      Source source,
      RulesFile root,
      Map<EObject, Span> spans,
      List<Token> comments,
      SyntaxErrors faults,
      Map<BlockDeclaration, SyntaxErrors> inBlocks) {
    this.source = source;
    this.root = root;
    this.spans = spans;
    this.comments = List.copyOf(comments);
    this.faults = faults;
    this.inBlocks = inBlocks;
  }

  /**
   * Parses any text at all.
   *
   * @throws NestingTooDeep if it nests more than {@code maxNesting} levels
   */
  public static SyntaxTree parse(Source source, int maxNesting) {
    return new FileParser(source, maxNesting).parse();
  }

  /** The tree of a text that was not parsed at all, for this reason. */
  public static SyntaxTree refused(Finding reason) {
    RulesFile empty = RulesFactory.eINSTANCE.createRulesFile();
    Span whole = reason.place().source().whole();
    return new SyntaxTree(
        whole.source(),
        empty,
        Map.of(empty, whole),
        List.of(),
        new SyntaxErrors(List.of(reason), List.of(whole)),
        Map.of());
  }

  public Source source() {
    return source;
  }

  public RulesFile root() {
    return root;
  }

  /** From the object's first token to its last. */
  public Span span(EObject node) {
    return Objects.requireNonNull(spans.get(node), "not an object of this tree");
  }

  /** The innermost object of the type whose text holds the span. */
  public <T extends EObject> Optional<T> enclosing(Span place, Class<T> type) {
    T found = null;
    EObject node = span(root).encloses(place) ? root : null;
    while (node != null) {
      found = type.isInstance(node) ? type.cast(node) : found;
      node =
          node.eContents().stream()
              .filter(part -> span(part).encloses(place))
              .findFirst()
              .orElse(null);
    }
    return Optional.ofNullable(found);
  }

  public List<Token> comments() {
    return comments;
  }

  public List<Finding> errors() {
    return faults.errors();
  }

  /** A block that lacks any of its text has at least one error. */
  public SyntaxErrors faultsIn(BlockDeclaration block) {
    return inBlocks.getOrDefault(block, SyntaxErrors.NONE);
  }

  /** The stretches of text that are left out of the tree, in order. */
  public List<Span> skipped() {
    return faults.skipped();
  }
}
