package org.ruleproof.ide.fixes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.Edit;

/** Writes answers as an {@code example} of a form or a package. */
public final class ExampleEdits {
  /** What follows a name in the name of an answer, such as {@code drivers[1].cover.full}. */
  private static final Pattern SEPARATOR = Pattern.compile("(\\[\\d+])?(\\.|$)");

  /** At the start of a statement, these would begin a claim. */
  private static final Set<String> CLAIM_WORDS = Set.of("ensures", "expect", "requires");

  private final boolean isForm;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> inputs = new HashSet<>();

  private ExampleEdits(RuleFile file, LoweredBlock block) {
    isForm = block.syntax() instanceof FormBlock;
    for (Occurrence name : file.symbols().occurrences()) {
      if (name.isDeclaration() && block.part().extent().encloses(name.place())) {
        declared.add(name.symbol().name());
        if (name.symbol().kind() == SymbolKind.INPUT) {
          inputs.add(name.symbol().name());
        }
      }
    }
  }

  /**
   * The edit that adds an example at the end of a block of the file.
   *
   * @param answers by their whole names, as the example of a finding has them
   * @param expectations conditions as they are to be written, such as {@code not valid}
   */
  public static Edit add(
      RuleFile file,
      LoweredBlock block,
      String title,
      Map<String, Value> answers,
      List<String> expectations) {
    ExampleEdits writer = new ExampleEdits(file, block);
    List<String> statements = new ArrayList<>(List.of("example " + Spelling.text(title) + " {"));
    answers.forEach(
        (name, value) -> {
          if (value != Value.ABSENT && !isImpliedEntry(name, answers)) {
            statements.add("\t" + writer.answer(name, value) + ";");
          }
        });
    expectations.forEach(condition -> statements.add("\texpect " + condition + ";"));
    statements.add("}");
    Span whole = file.tree().span(block.syntax());
    List<Span> members = block.syntax().getMembers().stream().map(file.tree()::span).toList();
    return StatementEdits.addLast(whole, members, statements);
  }

  /** An answer within an entry says that the entry exists. */
  private static boolean isImpliedEntry(String name, Map<String, Value> answers) {
    return name.endsWith("]")
        && answers.entrySet().stream()
            .anyMatch(
                each -> each.getValue() != Value.ABSENT && each.getKey().startsWith(name + "."));
  }

  private String answer(String name, Value value) {
    if (!isForm) {
      return leading(name) + " = " + value;
    }
    StringBuilder path = new StringBuilder();
    String last = name;
    for (String rest = name; !rest.isEmpty(); ) {
      Matcher separator = separatorIn(rest);
      last = rest.substring(0, separator.start());
      path.append(path.isEmpty() ? leading(last) : Spelling.name(last)).append(separator.group());
      rest = rest.substring(separator.end());
    }
    boolean isTick = value == Value.SIGNAL || (value == Value.TRUE && !inputs.contains(last));
    return isTick ? path.toString() : path + " = " + value;
  }

  /** The one after the first declared name, which may itself hold a dot. */
  private Matcher separatorIn(String path) {
    Matcher separator = SEPARATOR.matcher(path);
    while (separator.find()) {
      if (declared.contains(path.substring(0, separator.start()))) {
        return separator;
      }
    }
    separator.find(0);
    return separator;
  }

  private static String leading(String name) {
    return CLAIM_WORDS.contains(name) ? "`" + name + "`" : Spelling.name(name);
  }
}
