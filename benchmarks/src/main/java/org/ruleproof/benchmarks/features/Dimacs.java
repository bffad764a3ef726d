package org.ruleproof.benchmarks.features;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.encoding.Encoding;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.TermKind;
import org.ruleproof.workspace.Workspace;

/**
 * Turns a Boolean feature model into clauses over its features alone, as FeatureIDE does, and back.
 */
public final class Dimacs {
  private Dimacs() {}

  /** Returns the features, in the order of their variables. */
  public static List<String> write(Path model, Path clauses) throws IOException {
    Block block = Workspace.STANDARD.load(model).document().parts().get(0).block();
    Form form = ((FormBlock) Objects.requireNonNull(block)).form();
    Encoding encoding = Encoding.of(form, Budget.STANDARD);
    Map<Term, Integer> numbers = new HashMap<>();
    form.items()
        .forEach(item -> numbers.put(encoding.selected(item.variable()), numbers.size() + 1));
    List<String> lines = new ArrayList<>();
    for (Rule rule : form.rules()) {
      clausesOf(encoding.keeps(rule), true, numbers).forEach(clause -> lines.add(clause + "0"));
    }
    lines.add(0, "p cnf " + numbers.size() + " " + lines.size());
    Files.write(clauses, lines);
    return form.items().stream().map(Item::name).toList();
  }

  /**
   * Writes clauses as a model: a root with an optional feature for each variable that they name.
   */
  public static Path toUvl(Path clauses, Path model) throws IOException {
    Map<String, String> names = new HashMap<>();
    StringBuilder features = new StringBuilder("features\n\tRoot\n\t\toptional\n");
    StringBuilder constraints = new StringBuilder("constraints\n");
    for (String line : Files.readAllLines(clauses)) {
      List<String> words = List.of(line.strip().split("\\s+", -1));
      if (words.get(0).equals("c")) {
        names.put(words.get(1), '"' + words.get(2) + '"');
        names.put("-" + words.get(1), "!\"" + words.get(2) + '"');
        features.append("\t\t\t").append(names.get(words.get(1))).append('\n');
      } else if (words.size() > 1 && !words.get(0).equals("p")) {
        Stream<String> literals = words.stream().limit(words.size() - 1L).map(names::get);
        constraints.append(literals.collect(Collectors.joining(" | ", "\t", "\n")));
      }
    }
    return Files.writeString(model, features.append(constraints));
  }

  /** Clauses that say that the term has this truth, by multiplying out. */
  private static List<String> clausesOf(Term term, boolean truth, Map<Term, Integer> numbers) {
    List<Term> operands = term.operands();
    return switch (term.kind()) {
      case CONSTANT -> term.isTrue() == truth ? List.of() : List.of("");
      case VARIABLE -> List.of((truth ? "" : "-") + numbers.get(term) + " ");
      case NOT -> clausesOf(operands.get(0), !truth, numbers);
      case AND, OR -> {
        Stream<List<String>> parts = operands.stream().map(part -> clausesOf(part, truth, numbers));
        yield (term.kind() == TermKind.AND) == truth
            ? parts.flatMap(List::stream).toList()
            : parts.reduce(List.of(""), Dimacs::either);
      }
      case EQUAL -> {
        Term right = truth ? operands.get(1) : operands.get(1).not();
        yield clausesOf(
            operands.get(0).implies(right).and(right.implies(operands.get(0))), true, numbers);
      }
      default -> pairs(term, truth, numbers);
    };
  }

  private static List<String> either(List<String> left, List<String> right) {
    return left.stream().flatMap(one -> right.stream().map(one::concat)).toList();
  }

  private static List<String> pairs(Term term, boolean truth, Map<Term, Integer> numbers) {
    if (term.kind() != TermKind.AT_MOST || term.bound() != 1 || !truth) {
      throw new IllegalArgumentException("the model is not plainly Boolean");
    }
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < term.operands().size(); i++) {
      for (Term other : term.operands().subList(0, i)) {
        clauses.add("-" + numbers.get(term.operand(i)) + " -" + numbers.get(other) + " ");
      }
    }
    return clauses;
  }
}
