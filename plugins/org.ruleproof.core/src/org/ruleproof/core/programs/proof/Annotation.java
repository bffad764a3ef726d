package org.ruleproof.core.programs.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.programs.tree.Action;
import org.ruleproof.core.programs.tree.Contract;
import org.ruleproof.core.programs.tree.Goal;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.programs.tree.NodeSignature;
import org.ruleproof.core.programs.tree.Trees;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type.Basic;

/** The paper's full annotation, as text: an assertion for every node of a legal program. */
public final class Annotation {
  /** A node, how far it is below its root, and its assertion. */
  public record Entry(Node node, int level, String assertion) {}

  private static final String TRUE = "true";
  private static final Pattern CALL = Pattern.compile("\\w+\\([^()]*\\)");

  private final Trees trees;
  private final List<Entry> entries = new ArrayList<>();

  private Annotation(Trees trees) {
    this.trees = trees;
  }

  /** In written order. */
  public static List<Entry> of(Trees trees) {
    Annotation annotation = new Annotation(trees);
    trees.roots().forEach(root -> annotation.annotate(root, 0));
    return List.copyOf(annotation.entries);
  }

  private String annotate(Node node, int level) {
    int position = entries.size();
    entries.add(new Entry(node, level, TRUE));
    List<String> ways = new ArrayList<>();
    for (Node child : node.children()) {
      String below = annotate(child, level + 1);
      ways.add(
          child.guard() == null
              ? below
              : join("and", List.of(Contract.text(child.guard()), below)));
    }
    String assertion =
        node.isLeaf() || trees.isEntry(node) || !node.contract().ensures().isEmpty()
            ? stated(node)
            : propagated(node, ways);
    entries.set(position, new Entry(node, level, assertion));
    return assertion;
  }

  /** The body or the contract of the node's target, in the node's own names. */
  private String stated(Node node) {
    Goal target = trees.target(node);
    List<String> names = names(node.signature());
    if (target instanceof Action action && action.body() != null) {
      return join(
          "and",
          action.body().stream()
              .map(each -> name(each.output(), names) + " = " + operand(each.value(), names))
              .toList());
    }
    String promised = clauses(target.contract().ensures(), names);
    return promised.equals(TRUE)
        ? TRUE
        : join("implies", List.of(clauses(target.contract().requires(), names), promised));
  }

  private static String propagated(Node node, List<String> ways) {
    Set<String> locals = new LinkedHashSet<>();
    node.children().forEach(child -> locals.addAll(NodeSignature.names(child.outputs())));
    locals.removeAll(NodeSignature.names(node.signature().variables()));
    String body =
        switch (node.kind()) {
          case AND, LEAF -> join("and", ways);
          case OR -> ways.contains(TRUE) ? TRUE : join("or", ways);
        };
    return locals.isEmpty() || body.equals(TRUE)
        ? body
        : locals.stream()
            .map(Spelling::name)
            .collect(Collectors.joining(", ", "some ", ": " + body));
  }

  private static String clauses(List<Contract.Clause> clauses, List<String> names) {
    return join(
        "and", clauses.stream().map(clause -> renamed(clause.expression(), names)).toList());
  }

  private static String operand(Expr value, List<String> names) {
    boolean loose =
        value.type() == Basic.BOOLEAN
            || value instanceof Expr.Choice
            || value instanceof Expr.Where;
    return loose && !value.parts().isEmpty()
        ? "(" + renamed(value, names) + ")"
        : renamed(value, names);
  }

  /** An expression over the variables of a goal, as a use of that goal would write it. */
  static String inNamesOf(NodeSignature site, Expr expression) {
    return renamed(expression, names(site));
  }

  /** What stands for each variable of the target. An argument with an operator is bracketed. */
  private static List<String> names(NodeSignature site) {
    List<String> names = new ArrayList<>(site.argumentTexts());
    for (int i = 0; i < site.arguments().size(); i++) {
      boolean loose =
          !site.arguments().get(i).parts().isEmpty() && !CALL.matcher(names.get(i)).matches();
      names.set(i, loose ? "(" + names.get(i) + ")" : names.get(i));
    }
    names.addAll(NodeSignature.spelled(site.outputs()));
    return names;
  }

  private static String renamed(Expr expression, List<String> names) {
    Span whole = expression.place();
    SortedMap<Integer, Expr.Read> reads = new TreeMap<>(Comparator.reverseOrder());
    Exprs.walk(
        expression,
        part -> {
          if (part instanceof Expr.Read read && whole.encloses(read.place())) {
            reads.put(read.place().start(), read);
          }
        });
    StringBuilder text = new StringBuilder(whole.text());
    reads.forEach(
        (start, read) ->
            text.replace(
                start - whole.start(),
                read.place().end() - whole.start(),
                name(read.variable(), names)));
    return Contract.oneLine(text.toString());
  }

  private static String name(Variable variable, List<String> names) {
    return names.get(variable.slot());
  }

  /** Leaves out what is just true, and brackets what holds a looser word than the connective. */
  private static String join(String connective, List<String> parts) {
    List<String> kept = parts.stream().filter(part -> !part.equals(TRUE)).toList();
    if (kept.size() < 2) {
      return kept.isEmpty() ? TRUE : kept.get(0);
    }
    String looser = "implies|⇒|some|all|if|where" + (connective.equals("and") ? "|or|∨" : "");
    Pattern loose = Pattern.compile("(^| )(" + looser + ") ");
    return kept.stream()
        .map(part -> loose.matcher(part).find() ? "(" + part + ")" : part)
        .collect(Collectors.joining(" " + connective + " "));
  }
}
