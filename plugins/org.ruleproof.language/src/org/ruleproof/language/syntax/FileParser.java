package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FormGroup;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.language.rules.RulesFile;

/** Parses a file block by block, and after an error statement by statement. */
final class FileParser {
  /** Past this many, the text is hardly a rule file, and only the first of each block is told. */
  private static final int MOST_ERRORS = 100;

  private final Source source;
  private final int maxNesting;
  private final TokenList tokens;
  private final TokenCursor cursor;
  private final TreeParser parser;
  private final Recovery recovery;
  private final ErrorWording wording;
  private final IdentityHashMap<EObject, Span> spans;
  private final RulesFile file = RulesFactory.eINSTANCE.createRulesFile();
  private final List<Finding> errors = new ArrayList<>();
  private final Map<BlockDeclaration, SyntaxErrors> inBlocks = new HashMap<>();
  private final List<Span> skipped = new ArrayList<>();

  /** The index that the first error of the current block has, or will have. */
  private int firstOfBlock = -1;

  FileParser(Source source, int maxNesting) {
    this.source = source;
    this.maxNesting = maxNesting;
    tokens = new TokenList(source);
    cursor = new TokenCursor(tokens);
    spans = new IdentityHashMap<>(tokens.size());
    parser = new TreeParser(cursor, spans, maxNesting);
    recovery = new Recovery(tokens);
    wording = new ErrorWording(tokens, maxNesting);
  }

  SyntaxTree parse() {
    int at = 0;
    while (at < tokens.size()) {
      at = tokens.is(at, "import") ? importAt(at) : blockAt(at);
    }
    spans.put(file, source.whole());
    return new SyntaxTree(
        source, file, spans, tokens.comments(), new SyntaxErrors(errors, skipped), inBlocks);
  }

  private int importAt(int start) {
    if (!(parser.parse(RestartRule.IMPORT, start) instanceof Import line)) {
      reportFailure(cursor.furthest());
      return skip(start, recovery.nextTopLevel(start + 1));
    }
    if (!file.getBlocks().isEmpty()) {
      report(start, "an `import` must come before the first block");
    }
    file.getImports().add(line);
    return cursor.index();
  }

  private int blockAt(int start) {
    if (parser.parse(RestartRule.BLOCK, start) instanceof BlockDeclaration block) {
      file.getBlocks().add(block);
      return cursor.index();
    }
    if (!(parser.stack().outermostObject() instanceof BlockDeclaration block)) {
      reportFailure(cursor.furthest());
      return skip(start, recovery.nextTopLevel(start + 1));
    }
    firstOfBlock = errors.size();
    int firstSkipped = skipped.size();
    int end = members(BlockKind.of(block), block.getMembers(), start, afterHeader(start), 0);
    inBlocks.put(
        block,
        new SyntaxErrors(
            errors.subList(firstOfBlock, errors.size()),
            skipped.subList(firstSkipped, skipped.size())));
    firstOfBlock = -1;
    spans.put(block, tokens.span(start, end));
    file.getBlocks().add(block);
    return end;
  }

  /** Where to go on in a block that failed: after its last whole member, or else its brace. */
  private int afterHeader(int start) {
    List<RuleStack.Open> open = parser.stack().openStatements();
    if (open.size() > 1) {
      return open.get(1).start();
    }
    int brace = recovery.openingBrace(start);
    if (cursor.index() > brace && tokens.is(brace, "{")) {
      return cursor.index();
    }
    reportFailure(cursor.furthest());
    return skip(cursor.index(), tokens.is(brace, "{") ? brace + 1 : cursor.index());
  }

  /** Reads on to the end of the block or group that starts at {@code start}. */
  private int members(BlockKind kind, List<Member> members, int start, int from, int depth) {
    int at = from;
    while (!tokens.is(at, "}")) {
      if (at >= tokens.size() || recovery.opensBlock(at)) {
        reportUnclosed(members, start, at);
        return at;
      }
      if (parser.parse(kind.member(), at) instanceof Member whole) {
        members.add(whole);
        at = cursor.index();
      } else if (parser.stack().outermostObject() instanceof FormGroup group && isInBody(group)) {
        members.add(group);
        at = restOf(group, at, depth + 1);
      } else {
        int error = recovery.culprit(kind, at, cursor.furthest());
        reportFailure(error);
        at = skip(at, recovery.nextMember(start, at, error));
      }
    }
    return at + 1;
  }

  /** Whether the heading of the group that failed is whole. */
  private boolean isInBody(FormGroup group) {
    return parser.stack().openStatements().size() > 1
        || !group.getMembers().isEmpty()
        || (parser.stack().failedIn(group) && tokens.is(cursor.index() - 1, "{"));
  }

  private int restOf(FormGroup group, int start, int depth) {
    if (depth > maxNesting) {
      throw new NestingTooDeep(tokens.start(start));
    }
    List<RuleStack.Open> open = parser.stack().openStatements();
    int from = open.size() > 1 ? open.get(1).start() : cursor.index();
    int end = members(BlockKind.FORM, group.getMembers(), start, from, depth);
    end += tokens.is(end, ";") ? 1 : 0;
    spans.put(group, tokens.span(start, end));
    return end;
  }

  /** An earlier error in the block may have swallowed the brace, and then says enough. */
  private void reportUnclosed(List<Member> members, int start, int end) {
    if (errors.size() > firstOfBlock) {
      return;
    }
    FormGroup group = withBorrowedBrace(members);
    if (group == null) {
      report(end - 1, "expected `}` after this, to close `" + tokens.text(start + 1) + "`");
    } else {
      String message = "`" + Lexemes.name(group.getName().getText()) + "` has no closing `}`";
      errors.add(Finding.of(Code.SYNTAX, spanOf(group.getName()), "", message));
    }
  }

  /** The first group to end on a line that is further out than its heading. */
  private @Nullable FormGroup withBorrowedBrace(List<Member> members) {
    for (Member member : members) {
      if (member instanceof FormGroup group) {
        FormGroup inner = withBorrowedBrace(group.getMembers());
        Span span = spanOf(group);
        if (inner != null || indentation(span.end() - 1) < indentation(span.start())) {
          return inner != null ? inner : group;
        }
      }
    }
    return null;
  }

  private int indentation(int offset) {
    return TextLines.indentation(source, offset).length();
  }

  private Span spanOf(EObject node) {
    return Objects.requireNonNull(spans.get(node));
  }

  private int skip(int from, int to) {
    if (from < to) {
      skipped.add(tokens.span(from, to));
    }
    return to;
  }

  private void reportFailure(int at) {
    if (errors.size() < MOST_ERRORS || errors.size() == firstOfBlock) {
      errors.add(wording.explain(parser.stack().openStatements(), at));
    }
  }

  private void report(int token, String message) {
    errors.add(wording.on(token, message));
  }
}
