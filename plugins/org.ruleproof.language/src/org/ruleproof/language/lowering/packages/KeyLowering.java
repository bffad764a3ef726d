package org.ruleproof.language.lowering.packages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.equations.tables.KeyBox;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Range;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Constants;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.lowering.TypeWording;
import org.ruleproof.language.rules.AnyKey;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Interval;
import org.ruleproof.language.rules.SetLiteral;
import org.ruleproof.language.rules.TableRow;

/** Works out the keys of one table. */
final class KeyLowering {
  private final Table table;
  private final BlockContext context;
  private final Constants constants;
  private final Scope scope;
  private final List<Expr> named = new ArrayList<>();

  KeyLowering(Table table, BlockContext context) {
    this.table = table;
    this.context = context;
    constants = context.scope().constants();
    scope = constants.scope();
  }

  /** Those so far that use a definition. */
  List<Expr> named() {
    return named;
  }

  /** Null after a report. */
  @Nullable KeyBox of(TableRow row) {
    List<Type> types = table.keys();
    List<Key> keys = new ArrayList<>();
    // Even in a row that is half typed, so that completion knows what each key may be.
    for (int column = 0; column < Math.min(types.size(), row.getKeys().size()); column++) {
      Key key = key(row.getKeys().get(column), types.get(column));
      if (key != null) {
        keys.add(key);
      }
    }
    if (row.getKeys().size() != types.size()) {
      String message =
          "`%s` takes %s, but this row has %s"
              .formatted(table, TypeWording.count(types.size(), "key"), row.getKeys().size());
      context.error(Code.TYPE_MISMATCH, row, message);
      return null;
    }
    return keys.size() == types.size() ? new KeyBox(keys) : null;
  }

  /** What a name in a stored cell stands for; null unless it is a constant that fits. */
  @Nullable Key ofName(String name, Type type, Span source) {
    Expr read = constants.named(name, source);
    return read != null && (type.accepts(read.type()) || isSetOf(type, read))
        ? key(read, type)
        : null;
  }

  private @Nullable Key key(Expression node, Type type) {
    if (node instanceof AnyKey) {
      return Key.ANY;
    } else if (node instanceof Interval interval) {
      Range range = constants.range(interval, type, (end, of) -> valueOf(scope.check(end, of)));
      return range == null ? null : Key.of(range);
    } else if (node instanceof SetLiteral set && !(type instanceof Type.SetOf)) {
      List<Value> each =
          set.getElements().stream()
              .flatMap(element -> Stream.ofNullable(valueOf(scope.check(element, type))))
              .toList();
      return each.size() < set.getElements().size() ? null : Key.anyOf(each);
    }
    Expr key = scope.lower(node, type);
    return key(isSetOf(type, key) ? key : scope.fit(node, key, type), type);
  }

  private @Nullable Key key(Expr key, Type type) {
    Value value = valueOf(key);
    if (value instanceof SetValue several && isSetOf(type, key)) {
      return Key.anyOf(several.elements());
    }
    return value == null ? null : Key.only(value);
  }

  /** In a column of sets, a set is one key. */
  private static boolean isSetOf(Type column, Expr key) {
    return !(column instanceof Type.SetOf)
        && key.type() instanceof Type.SetOf set
        && column.accepts(set.element());
  }

  private @Nullable Value valueOf(Expr key) {
    if (!(key instanceof Expr.Constant)) {
      Exprs.walk(
          key,
          part -> {
            if (Constants.definitionUsedBy(part) != null) {
              named.add(part);
            }
          });
    }
    return constants.valueOf(key);
  }
}
