package org.ruleproof.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Import;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.RulesFactory;
import org.ruleproof.language.rules.RulesFile;

/** Parses a file block by block, and after an error statement by statement. */
final class FileParser {
  /** Past this many, the text is hardly a rule file, and only the first of each block is told. */
  private static final int MOST_ERRORS = 100;

  private final Source source;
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
    int end = restOf(block, start, afterHeader(start));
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

  private int restOf(BlockDeclaration block, int start, int from) {
    BlockKind kind = BlockKind.of(block);
    int at = from;
    while (!tokens.is(at, "}")) {
      if (at >= tokens.size() || recovery.opensBlock(at)) {
        reportUnclosed(start, at);
        return at;
      }
      if (parser.parse(kind.member(), at) instanceof Member whole) {
        block.getMembers().add(whole);
        at = cursor.index();
      } else {
        int error = recovery.culprit(kind, at, cursor.furthest());
        reportFailure(error);
        at = skip(at, recovery.nextMember(start, at, error));
      }
    }
    return at + 1;
  }

  /** An earlier error in the block may have swallowed the brace, and then says enough. */
  private void reportUnclosed(int start, int end) {
    if (errors.size() == firstOfBlock) {
      report(end - 1, "expected `}` after this, to close `" + tokens.text(start + 1) + "`");
    }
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
