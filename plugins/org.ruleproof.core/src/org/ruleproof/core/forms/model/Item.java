package org.ruleproof.core.forms.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Comparison;
import org.ruleproof.core.expr.operators.RangeTest;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Value;

/**
 * Something that the person who fills a form can select. Its variable has a value just while it is
 * selected; for all but an input, that value is {@code true}. An option's name is {@code
 * menu.option}.
 *
 * @param label for people, or empty
 * @param hint help for people, or empty
 * @param section the innermost that holds it
 * @param options of a menu or a row of buttons, which is selected when one of them is
 */
public record Item(
    Kind kind,
    Variable variable,
    String label,
    @Nullable Within within,
    @Nullable ShownIf shownIf,
    List<Item> options,
    String hint,
    @Nullable Default defaultValue,
    @Nullable Section section) {

  /** The kinds of item. */
  public enum Kind {
    INPUT,
    MENU,
    OPTION,
    ATTENTION,
    /** A feature of a feature model that has no type: it is chosen, not keyed in. */
    FEATURE,
    /** An entry of a repeated group, {@code drivers[2]}: it is selected while the entry exists. */
    ENTRY,
    /**
     * How many entries follow the last of a group that is spelled out. It is no question. In a
     * state they are copies of that entry, while a proof lets them differ.
     */
    COPIES
  }

  /** The ranges of an input's type, and where they are stated. */
  public record Within(Refinement refinement, Cause source) {
    public Within(Range range, Cause source) {
      this(Refinement.of(range), source);
    }

    /** The range as a rule about its input. */
    Rule asRule(Variable input) {
      Span place = source.place();
      List<Expr> bounds = new ArrayList<>();
      Range range = refinement.range();
      if (range == null) {
        bounds.add(
            Exprs.holds(
                Exprs.apply(new RangeTest(refinement), place, new Expr.Read(input, place))));
      }
      if (range != null && range.low() != null) {
        Comparison above = range.lowExcluded() ? Comparison.GREATER : Comparison.AT_LEAST;
        bounds.add(bound(input, above, range.low()));
      }
      if (range != null && range.high() != null) {
        Comparison below = range.highExcluded() ? Comparison.LESS : Comparison.AT_MOST;
        bounds.add(bound(input, below, range.high()));
      }
      Rule.Effect within = new Rule.Ensure(Exprs.and(bounds, place));
      return new Rule(within, Conditions.selected(input, place), "", source);
    }

    private Expr bound(Variable input, Comparison comparison, Value end) {
      Span place = source.place();
      Expr limit = new Expr.Constant(end, input.type(), place);
      return Exprs.holds(Exprs.apply(comparison, place, new Expr.Read(input, place), limit));
    }
  }

  /** The condition under which an item is shown, and where it is stated. */
  public record ShownIf(Expr condition, Cause source) {}

  /** The value that stands while an input is shown and unanswered, and where it is stated. */
  public record Default(Expr value, Cause source) {}

  public Item {
    options = List.copyOf(options);
  }

  /** One with no hint or default, in no section. */
  public Item(
      Kind kind,
      Variable variable,
      String label,
      @Nullable Within within,
      @Nullable ShownIf shownIf,
      List<Item> options) {
    this(kind, variable, label, within, shownIf, options, "", null, null);
  }

  /** An item with no label, range, condition or options. */
  public static Item of(Kind kind, Variable variable) {
    return new Item(kind, variable, "", null, null, List.of());
  }

  public Refinement refinement() {
    return within == null ? Refinement.NONE : within.refinement();
  }

  /** Of a number or a date. */
  public @Nullable Range range() {
    return refinement().range();
  }

  public String name() {
    return variable.name();
  }

  public Span place() {
    return variable.place();
  }

  public int slot() {
    return variable.slot();
  }

  /** Whether it takes an answer of its own, as all do but a menu and a row of buttons. */
  public boolean isAnswerable() {
    return kind != Kind.MENU && options.isEmpty();
  }

  /** Whether it is an entry of a repeated group, or the copies of one. */
  public boolean standsForEntries() {
    return kind == Kind.ENTRY || kind == Kind.COPIES;
  }

  /** Of an entry or of copies: the variable of the entry before it, if there is one. */
  public @Nullable Variable previousEntry() {
    return shownIf == null || !standsForEntries()
        ? null
        : Conditions.whatIsSelected(shownIf.condition());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item that && variable == that.variable;
  }

  @Override
  public int hashCode() {
    return variable.slot();
  }
}
