package org.ruleproof.formats.uvl;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Aggregate;
import org.ruleproof.core.expr.operators.Arithmetic;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.NearestName;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Conditions;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** What the names in one file's constraints mean: features, attributes and their totals. */
final class ConstraintScope {
  private final Features features;
  private final Composition.Mount mount;

  ConstraintScope(Features features, Composition.Mount mount) {
    this.features = features;
    this.mount = mount;
  }

  /** Whether a feature is selected; or a Boolean attribute. */
  Expr condition(String name, Span place) {
    Variable feature = feature(name);
    if (feature != null) {
      return Conditions.selected(single(feature, place), place);
    }
    Expr value = value(name, place);
    if (value.type() != Type.Basic.BOOLEAN) {
      throw Problem.mismatch(place, "`" + name + "` is not a condition: compare it with something");
    }
    return value;
  }

  /** The value of a typed feature or of an attribute. */
  Expr value(String name, Span place) {
    Variable feature = feature(name);
    if (feature != null) {
      Expr read = new Expr.Read(single(feature, place), place);
      return feature.type() == Type.Basic.BOOLEAN
          ? Conditions.selected(feature, place)
          : new Expr.Coalesce(
              List.of(read, Features.neutral(read.type(), place)), read.type(), place);
    }
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      Variable owner = feature(name.substring(0, dot));
      if (owner != null) {
        return attribute(owner, name.substring(dot + 1), place);
      }
    }
    if (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false")) {
      return Exprs.truth(name.equalsIgnoreCase("true"), place);
    }
    throw unknown(name, place);
  }

  /** Whether it is in double quotes and names nothing, and so is plainly meant as a text. */
  boolean isText(Formula.Name name) {
    return name.place().text().equals("\"" + name.name() + "\"") && feature(name.name()) == null;
  }

  /** {@code sum} or {@code avg} of an attribute over the selected features, or those under one. */
  Expr aggregate(Formula.Call call, boolean average) {
    Span place = call.place();
    List<Formula> arguments = call.arguments();
    if (arguments.size() > 2
        || !(arguments.get(0) instanceof Formula.Name first)
        || !(arguments.get(arguments.size() - 1) instanceof Formula.Name key)) {
      throw Problem.undecided(place, "a total is over an attribute, as in `sum(price)`");
    }
    Variable top =
        feature(arguments.size() == 1 ? mount.file().features().get(0).name() : first.name());
    if (top == null) {
      throw unknown(first.name(), first.place());
    }
    List<Variable> owners = features.having(key.name(), top);
    if (owners.isEmpty()) {
      throw noAttribute("no feature at or under `" + top.name() + "` has an", key.name(), place);
    }
    List<Expr> amounts = owners.stream().map(owner -> attribute(owner, key.name(), place)).toList();
    if (!amounts.stream().allMatch(amount -> amount.type().isNumber())) {
      throw Problem.mismatch(place, "`" + key.name() + "` is not a number in every feature");
    }
    Expr sum = Exprs.apply(Aggregate.SUM, place, amounts);
    if (!average) {
      return sum;
    }
    Expr mean = Exprs.apply(Arithmetic.DIVIDE, place, sum, Conditions.count(owners, place));
    Expr any = Exprs.or(Conditions.eachSelected(owners, place), place);
    return Exprs.ifElse(any, mean, Exprs.number(Num.ZERO, place), place);
  }

  private Expr attribute(Variable owner, String key, Span place) {
    Value value = features.attribute(single(owner, place), key);
    if (value == null) {
      throw noAttribute("`" + owner.name() + "` has no", key, place);
    }
    if (value == Value.ABSENT) {
      throw Problem.undecided(place, "`" + key + "` is a list");
    }
    return Features.whileSelected(owner, value, place);
  }

  private @Nullable Variable feature(String name) {
    return features.named(mount.prefix().concat(name));
  }

  private Variable single(Variable feature, Span place) {
    if (features.isCloned(feature)) {
      throw Problem.undecided(
          place,
          "`" + feature.name() + "` can have several copies, and UVL does not say which counts");
    }
    return feature;
  }

  private Problem unknown(String name, Span place) {
    String prefix = mount.prefix();
    List<String> known =
        features.variables().stream()
            .map(Variable::name)
            .filter(other -> other.startsWith(prefix))
            .map(other -> other.substring(prefix.length()))
            .toList();
    String hint = NearestName.among(name, known).map(n -> "; did you mean `" + n + "`?").orElse("");
    String message = "the tree has no feature `" + name + "`" + hint;
    return new Problem(Finding.of(Code.UNKNOWN_NAME, place, name, message));
  }

  private static Problem noAttribute(String lack, String key, Span place) {
    return new Problem(
        Finding.of(Code.UNKNOWN_NAME, place, key, lack + " attribute `" + key + "`"));
  }
}
