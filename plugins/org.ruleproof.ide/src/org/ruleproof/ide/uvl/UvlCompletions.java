package org.ruleproof.ide.uvl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.formats.uvl.UvlLine;
import org.ruleproof.formats.uvl.UvlPhrase;
import org.ruleproof.formats.uvl.UvlPhrase.Role;
import org.ruleproof.formats.uvl.UvlSyntax;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.ide.completion.Completion;
import org.ruleproof.ide.completion.TypedPrefix;
import org.ruleproof.ide.uvl.UvlDeclarations.Imported;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Proposes what could come at the caret of a UVL file, by reading it with a name put there. */
public final class UvlCompletions {
  private static final String PLACEHOLDER = "caret";

  /** The dotted name that ends a text, whose last part may be empty or lack its closing quote. */
  private static final Pattern LAST_NAME =
      Pattern.compile(
          "(?:(?:\"[^\"]*+\"|[\\w-]++)\\.)*+(?:\"[^\"]*+\"?|[\\w-]*+)",
          Pattern.UNICODE_CHARACTER_CLASS);

  private final UvlModel model;
  private final int start;
  private final TypedPrefix prefix;

  /** Whether the caret is before a closing quote, as editors that pair quotes leave it. */
  private final boolean quoteFollows;

  private final List<Completion> proposals = new ArrayList<>();

  private UvlCompletions(UvlModel model, int start, String typed, boolean quoteFollows) {
    this.quoteFollows = quoteFollows;
    this.model = model;
    this.start = start;
    prefix = new TypedPrefix(typed);
  }

  /** Best first. */
  public static List<Completion> at(ProjectFiles project, Path path, String text, int caret) {
    int start = startOfName(text, caret);
    String typed = text.substring(start, caret);
    boolean inQuotes = typed.chars().filter(c -> c == '"').count() % 2 == 1;
    int end = inQuotes && text.startsWith("\"", caret) ? caret + 1 : caret;
    String supposed = text.substring(0, start) + PLACEHOLDER + text.substring(end);
    UvlModel model = new UvlModel(path, Source.of(path.toString(), supposed), project.workspace());
    UvlCompletions completions = new UvlCompletions(model, start, typed, end > caret);
    if (model.main.syntax.comments().stream()
        .noneMatch(comment -> comment.start() < start && start < comment.end())) {
      model.nodeAt(start).ifPresent(node -> completions.propose(node, project));
    }
    completions.proposals.sort(
        Comparator.comparing(each -> !completions.prefix.begins(each.label())));
    return completions.proposals;
  }

  private static int startOfName(String text, int caret) {
    int line = Math.max(text.lastIndexOf('\n', caret - 1), text.lastIndexOf('\r', caret - 1)) + 1;
    Matcher name = LAST_NAME.matcher(text).region(line, caret);
    while (name.find()) {
      if (name.end() == caret) {
        return name.start();
      }
    }
    return caret;
  }

  private void propose(UvlNode node, ProjectFiles project) {
    UvlLine line = node.line;
    boolean isFirst = line.extent().start() == start;
    Role role =
        line.phrases().stream()
            .filter(phrase -> phrase.place().touches(start))
            .map(UvlPhrase::role)
            .findFirst()
            .orElse(Role.KEYWORD);
    if (isFirst && (node.parent == null || line.indent() <= topOf(node).line.indent())) {
      addHeadings();
      // Constraints need not be indented.
      if (role == Role.REFERENCE) {
        addOperands(role);
      }
    } else if (role == Role.REFERENCE || role == Role.TOTALLED) {
      addOperands(role);
    } else if (role == Role.ATTRIBUTE) {
      addAttributes();
      addKeywords(List.of("abstract", "constraint", "constraints"));
    } else if (node.is(UvlLine.Kind.GROUP) && isFirst) {
      addKeywords(UvlSyntax.GROUPS);
      add(new Completion("[least..most]", "template", null, start, "[${1:1}..${2:*}]"));
    } else if (role == Role.FEATURE) {
      addUndeclared();
      addKeywords(isFirst ? UvlSyntax.TYPES : List.of());
    } else if (node.is(UvlLine.Kind.FEATURE)
        && line.phrases().size() <= 2
        && role == Role.KEYWORD) {
      add(new Completion("cardinality", "template", null, start, "cardinality [${1:1}..${2:*}]"));
    } else if (node.is(UvlLine.Kind.IMPORT) && isFirst) {
      model.importable(project).forEach(name -> add(name, "model", SymbolKind.IMPORT));
    } else if (node.is(UvlLine.Kind.IMPORT) && role == Role.KEYWORD) {
      addKeywords(List.of("as"));
    }
  }

  private static UvlNode topOf(UvlNode node) {
    UvlNode top = node;
    while (top.parent != null) {
      top = top.parent;
    }
    return top;
  }

  private void addHeadings() {
    List<UvlNode> present = model.main.nodes.stream().filter(node -> node.parent == null).toList();
    addKeywords(
        UvlSyntax.HEADINGS.stream()
            .filter(word -> present.stream().noneMatch(heading -> heading.is(word)))
            .toList());
  }

  private void addOperands(Role role) {
    if (role == Role.TOTALLED) {
      addAttributes();
    }
    for (UvlOperand operand : UvlOperand.of(model.main)) {
      add(operand.written(), "feature", SymbolKind.FEATURE);
      if (prefix.continues(operand.written() + ".")) {
        operand.attributes().forEach(each -> add(each, "attribute", SymbolKind.ATTRIBUTE));
      }
    }
    for (String function : role == Role.TOTALLED ? List.<String>of() : UvlSyntax.FUNCTIONS) {
      add(new Completion(function, "function", SymbolKind.FUNCTION, start, function + "($0)"));
    }
  }

  private void addAttributes() {
    model
        .attributeKeys()
        .filter(key -> !isAtCaret(model.main.attributes.get(key)))
        .forEach(key -> add(UvlSyntax.spelling(key), "attribute", SymbolKind.ATTRIBUTE));
  }

  private boolean isAtCaret(@Nullable Symbol symbol) {
    return symbol != null && symbol.place().touches(start);
  }

  /** What the tree lacks: the roots of imported models, and names that only constraints have. */
  private void addUndeclared() {
    for (Imported imported : model.main.imports.values()) {
      Optional.ofNullable(imported.model())
          .flatMap(file -> file.features.keySet().stream().findFirst())
          .filter(root -> !model.main.features.containsKey(imported.alias().name() + "." + root))
          .map(root -> imported.alias().place().text() + "." + UvlSyntax.spelling(root))
          .ifPresent(root -> add(root, "root of an import", SymbolKind.FEATURE));
    }
    model.main.syntax.lines().stream()
        .flatMap(line -> line.phrases().stream())
        .filter(phrase -> phrase.role() == Role.REFERENCE && phrase.parts().size() == 1)
        .map(UvlPhrase::text)
        .filter(name -> !model.main.features.containsKey(name) && !name.matches("(?i)true|false"))
        .distinct()
        .forEach(name -> add(UvlSyntax.spelling(name), "in a constraint", SymbolKind.FEATURE));
  }

  private void addKeywords(List<String> words) {
    words.stream()
        .filter(prefix::begins)
        .forEach(word -> proposals.add(new Completion(word, "keyword", null, start, word)));
  }

  private void add(String written, String detail, SymbolKind kind) {
    String inserted =
        !quoteFollows
            ? written
            : written.endsWith("\"")
                ? written.substring(0, written.length() - 1)
                : written.replaceFirst("[^.]*$", "\"$0");
    add(new Completion(written, detail, kind, start, Completion.escape(inserted)));
  }

  private void add(Completion proposal) {
    if (prefix.matches(proposal.label())) {
      proposals.add(proposal);
    }
  }
}
