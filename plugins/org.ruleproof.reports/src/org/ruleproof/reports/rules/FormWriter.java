package org.ruleproof.reports.rules;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.forms.model.EffectVisitor;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.forms.model.FormSpelling;
import org.ruleproof.core.forms.model.Item;
import org.ruleproof.core.forms.model.Rule;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.core.values.Type;
import org.ruleproof.reports.TerminalText;

/** Writes a form that was read from another kind of file as text that has the same valid states. */
public final class FormWriter {
  private final Form form;
  private final ExpressionWriter expressions;
  private final Appendable out;

  private FormWriter(Form form, Appendable out) {
    this.form = form;
    this.expressions = new ExpressionWriter(form);
    this.out = out;
  }

  /**
   * A feature becomes an input of type {@code signal}, and an unknown an input with a comment.
   * Conditions must be two-valued, as those of a rule file are; they may not call functions.
   */
  public static void write(FormBlock block, Appendable out) throws IOException {
    new FormWriter(block.form(), out).write(block.leftOut());
  }

  private void write(List<Finding> leftOut) throws IOException {
    out.append("form ").append(labelled(form.name(), form.label())).append(" {\n");
    for (Item item : form.declared()) {
      line(declaration(item));
    }
    for (Form.Unknown unknown : form.unknowns()) {
      Variable variable = unknown.variable();
      String declaration =
          "input " + FormSpelling.of(form, variable) + ": " + variable.type() + ";";
      line(declaration + " " + comment(unknown.comment()));
    }
    if (!form.rules().isEmpty() || !leftOut.isEmpty()) {
      out.append('\n');
    }
    for (Rule rule : form.rules()) {
      line(rule(rule));
    }
    for (Finding finding : leftOut) {
      line(comment("Line " + finding.place().line() + ": " + finding.message()));
    }
    out.append("}\n");
  }

  private void line(String text) throws IOException {
    out.append("  ").append(text).append('\n');
  }

  private String declaration(Item item) {
    String name = labelled(item.name(), item.label());
    if (item.kind() == Item.Kind.INPUT || item.kind() == Item.Kind.FEATURE) {
      Type type = item.kind() == Item.Kind.INPUT ? item.variable().type() : Type.Basic.SIGNAL;
      return "input " + name + ": " + item.refinement().spell(type) + shownIf(item) + ";";
    }
    String head = (item.kind() == Item.Kind.MENU ? "menu " : "attention ") + name + shownIf(item);
    if (item.options().isEmpty()) {
      return head + ";";
    }
    List<String> options =
        item.options().stream()
            .map(option -> labelled(form.shortName(option), option.label()) + shownIf(option))
            .toList();
    String oneLine = head + " { " + String.join(", ", options) + " }";
    return oneLine.length() <= 98
        ? oneLine
        : head + " {\n    " + String.join(",\n    ", options) + "\n  }";
  }

  private String shownIf(Item item) {
    Item.ShownIf shownIf = item.shownIf();
    return shownIf == null ? "" : " shown if " + condition(shownIf.condition());
  }

  private String rule(Rule rule) {
    Expr guard = rule.guard();
    return effect(rule.effect())
        + (guard == null ? "" : " if " + condition(guard))
        + (rule.message().isEmpty() ? "" : " message " + Spelling.text(rule.message()))
        + ";";
  }

  private String effect(Rule.Effect effect) {
    return effect.accept(
        new EffectVisitor<>(
            require -> "require " + required(require.named()),
            ensure -> "require " + goal(ensure.condition()),
            exclude -> "exclude " + names(exclude.named()),
            this::allow,
            let ->
                "let "
                    + FormSpelling.of(form, let.variable())
                    + " be "
                    + expressions.write(let.value()),
            enter -> "enter " + Spelling.name(enter.response()),
            terminate -> "terminate",
            warn -> "warn",
            assertion -> "ensures " + condition(assertion.condition())));
  }

  /** A lone item would be required only while it is shown, and whatever its value. */
  private String goal(Expr goal) {
    Variable selected = Conditions.whatIsSelected(goal);
    if (selected != null) {
      return FormSpelling.of(form, selected) + " selected";
    }
    boolean lone =
        Conditions.bare(goal) instanceof Expr.Read read && form.item(read.variable()) != null;
    return condition(goal) + (lone ? " = true" : "");
  }

  private String condition(Expr condition) {
    return expressions.condition(ExpressionWriter.Level.IMPLIES, condition);
  }

  /** A lone variable that is no item would have to be true, and not just have a value. */
  private String required(List<Variable> named) {
    boolean lone = named.size() == 1 && form.item(named.get(0)) == null;
    return names(named) + (lone ? " selected" : "");
  }

  private String allow(Rule.Allow allow) {
    Variable menu = allow.menu();
    if (menu != null) {
      String options = allow.most() == 1 ? " option" : " options";
      return "allow only " + allow.most() + options + " from " + FormSpelling.of(form, menu);
    }
    if (allow.most() == allow.among().size() - 1 && allow.most() > 0) {
      Expr all = Exprs.and(Conditions.eachSelected(allow.among(), Span.NONE), Span.NONE);
      return "require " + condition(Conditions.not(all, Span.NONE));
    }
    return "require "
        + expressions.write(Conditions.count(allow.among(), Span.NONE))
        + " <= "
        + allow.most();
  }

  private String names(List<Variable> variables) {
    return variables.stream()
        .map(each -> FormSpelling.of(form, each))
        .collect(Collectors.joining(", "));
  }

  private static String labelled(String name, String label) {
    return Spelling.name(name) + (label.isEmpty() ? "" : " " + Spelling.text(label));
  }

  private static String comment(String text) {
    return "// " + TerminalText.harmless(text.replaceAll("(?U)\\s+", " ").strip());
  }
}
