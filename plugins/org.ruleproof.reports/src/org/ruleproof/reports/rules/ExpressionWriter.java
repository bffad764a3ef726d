package org.ruleproof.reports.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.expr.operators.Logic;
import org.ruleproof.core.expr.operators.Membership;
import org.ruleproof.core.expr.operators.Sequence;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormSpelling;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;

/** Writes a form's expressions, with the parentheses that they need and no others. */
final class ExpressionWriter implements Expr.Visitor<ExpressionWriter.Text> {
  /** The precedences, loosest first. */
  enum Level {
    IF,
    IMPLIES,
    OR,
    AND,
    NOT,
    COMPARISON,
    SUM,
    PRODUCT,
    SIGN,
    OPERAND;

    Level tighter() {
      return values()[ordinal() + 1];
    }
  }

  /** Written text, and how tightly it holds together. */
  record Text(String text, Level level) {}

  private final Form form;

  ExpressionWriter(Form form) {
    this.form = form;
  }

  /** As part of a rule, whose own {@code if} may follow. */
  String write(Expr expression) {
    return at(Level.IMPLIES, expression);
  }

  /** Where a condition is due, a lone boolean means that it has a value and is true. */
  String condition(Level needed, Expr condition) {
    Expr bare = Conditions.bare(condition);
    return at(needed, bare instanceof Expr.Read ? bare : condition);
  }

  private String at(Level needed, Expr expression) {
    return at(needed, expression.accept(this));
  }

  private static String at(Level needed, Text written) {
    return written.level.compareTo(needed) < 0 ? "(" + written.text + ")" : written.text;
  }

  private String list(List<Expr> parts, Level needed, String separator) {
    return parts.stream().map(part -> at(needed, part)).collect(Collectors.joining(separator));
  }

  private Text enclosed(String opening, List<Expr> parts, String closing) {
    return new Text(opening + list(parts, Level.IF, ", ") + closing, Level.OPERAND);
  }

  @Override
  public Text constant(Expr.Constant constant) {
    Value value = constant.value();
    if (value instanceof Num number && !number.terminates()) {
      return new Text(number.numerator() + " / " + number.denominator(), Level.PRODUCT);
    }
    // The language has no literal for a missing value, but an empty list has no first element.
    String text = value == Value.ABSENT ? "first([])" : value.toString();
    return new Text(text, text.startsWith("-") ? Level.SIGN : Level.OPERAND);
  }

  @Override
  public Text read(Expr.Read read) {
    return new Text(FormSpelling.of(form, read.variable()), Level.OPERAND);
  }

  @Override
  public Text apply(Expr.Apply apply) {
    Operator operator = apply.operator();
    List<Expr> parts = apply.parts();
    if (operator == Logic.NOT) {
      Variable item = Conditions.whatIsSelected(parts.get(0));
      return item != null && !standsAlone(item)
          ? new Text(FormSpelling.of(form, item) + " not selected", Level.COMPARISON)
          : new Text("not " + condition(Level.SUM, parts.get(0)), Level.NOT);
    } else if (operator == Logic.COUNT) {
      return new Text(count(parts), Level.OPERAND);
    } else if (operator == Arithmetic.NEGATE) {
      return new Text("-" + at(Level.OPERAND, parts.get(0)), Level.SIGN);
    } else if (operator == Sequence.LIST) {
      return enclosed("[", parts, "]");
    } else if (operator == Membership.SET) {
      return enclosed("{", parts, "}");
    } else if (operator == Sequence.INDEX) {
      return enclosed(at(Level.OPERAND, parts.get(0)) + "[", parts.subList(1, 2), "]");
    } else if (operator == Aggregate.SUM && parts.get(0).type().isNumber()) {
      return enclosed("sum([", parts, "])");
    }
    Level level = levelOf(operator);
    if (level == Level.OPERAND) {
      return enclosed(operator.symbol() + "(", parts, ")");
    }
    String left = at(level == Level.COMPARISON ? Level.SUM : level, parts.get(0));
    return new Text(
        left + " " + operator.symbol() + " " + at(level.tighter(), parts.get(1)), level);
  }

  /** A bare option or button means that it is selected. */
  private boolean standsAlone(Variable variable) {
    Item item = form.item(variable);
    return item != null && (item.kind() == Item.Kind.OPTION || item.kind() == Item.Kind.ATTENTION);
  }

  private String count(List<Expr> conditions) {
    List<@Nullable Variable> counted = new ArrayList<>();
    conditions.forEach(condition -> counted.add(Conditions.whatIsSelected(condition)));
    Variable first = counted.isEmpty() ? null : counted.get(0);
    Item option = first == null ? null : form.item(first);
    Item menu = option == null ? null : form.menuOf(option);
    if (menu != null && menu.options().stream().map(Item::variable).toList().equals(counted)) {
      return "count(" + FormSpelling.of(form, menu.variable()) + ")";
    }
    return conditions.stream()
        .map(condition -> "if " + condition(Level.IMPLIES, condition) + " then 1 else 0")
        .collect(Collectors.joining(", ", "sum([", "])"));
  }

  private static Level levelOf(Operator operator) {
    return switch (operator.symbol()) {
      case "=", "!=", "<", "<=", ">", ">=", "in", "subset" -> Level.COMPARISON;
      case "+", "-", "++", "union", "except" -> Level.SUM;
      case "*", "/", "div", "mod", "intersect" -> Level.PRODUCT;
      default -> Level.OPERAND;
    };
  }

  @Override
  public Text chain(Expr.Chain chain) {
    Text first = chain.first().accept(this);
    StringBuilder text = new StringBuilder(first.text);
    Level level = first.level;
    for (Expr.Link link : chain.links()) {
      Level next = levelOf(link.operator());
      if (level.compareTo(next) < 0) {
        text.insert(0, '(').append(')');
      }
      text.append(' ').append(link.operator().symbol()).append(' ');
      text.append(at(next.tighter(), link.operand()));
      level = next;
    }
    return new Text(text.toString(), level);
  }

  @Override
  public Text junction(Expr.Junction junction) {
    List<Expr> parts = junction.parts();
    Level level = Level.valueOf(junction.connective().name());
    if (level == Level.IMPLIES
        || parts.size() < 3
        || !parts.stream().allMatch(part -> Conditions.whatIsSelected(part) != null)) {
      String word = " " + level.name().toLowerCase(Locale.ROOT) + " ";
      Stream<String> operands = parts.stream().map(part -> condition(level.tighter(), part));
      return new Text(operands.collect(Collectors.joining(word)), level);
    }
    List<Expr> items = parts.stream().map(part -> part.parts().get(0)).toList();
    String opening = level == Level.OR ? "any of (" : "(";
    return new Text(enclosed(opening, items, ") selected").text, Level.COMPARISON);
  }

  @Override
  public Text choice(Expr.Choice choice) {
    Expr otherwise = choice.otherwise();
    StringBuilder text = new StringBuilder();
    for (Expr.Branch branch : choice.branches()) {
      text.append("if ").append(condition(Level.IMPLIES, branch.condition()));
      text.append(" then ").append(write(branch.result())).append(" else ");
    }
    Expr last =
        otherwise != null ? otherwise : new Expr.Constant(Value.ABSENT, choice.type(), Span.NONE);
    return new Text(text + at(Level.IF, last), Level.IF);
  }

  @Override
  public Text coalesce(Expr.Coalesce coalesce) {
    Expr bare = Conditions.bare(coalesce);
    // A comparison that is written out is two-valued as it stands. A lone boolean is only where a
    // condition is due, and not as an operand of `=`.
    return bare instanceof Expr.Apply apply && levelOf(apply.operator()) == Level.COMPARISON
        ? bare.accept(this)
        : enclosed("coalesce(", coalesce.parts(), ")");
  }

  @Override
  public Text hasValue(Expr.HasValue hasValue) {
    if (hasValue.operand() instanceof Expr.Read read && standsAlone(read.variable())) {
      return read(read);
    }
    String operand = at(Level.SUM, hasValue.operand());
    return new Text(
        hasValue.operand() instanceof Expr.Read ? operand + " selected" : operand + " = " + operand,
        Level.COMPARISON);
  }

  @Override
  public Text local(Expr.Local local) {
    throw notImported(local);
  }

  @Override
  public Text where(Expr.Where where) {
    throw notImported(where);
  }

  @Override
  public Text call(Expr.Call call) {
    throw notImported(call);
  }

  @Override
  public Text loop(Expr.Loop loop) {
    throw notImported(loop);
  }

  @Override
  public Text choose(Expr.Choose choose) {
    throw notImported(choose);
  }

  private static IllegalArgumentException notImported(Expr expression) {
    return new IllegalArgumentException(
        "no reader makes a " + expression.getClass().getSimpleName());
  }
}
