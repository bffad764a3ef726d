package org.ruleproof.core.expr.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.operators.Conversion;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.values.Elements;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.SetValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.core.values.Value;

/**
 * An environment whose functions without a body, and conversions to opaque types, come from Java.
 */
public interface JavaEnvironment extends Environment {
  JavaCode java();

  /** It knows no variable, which is enough for calling Java and for converting values. */
  @Override
  default @Nullable Value value(Variable variable) {
    return null;
  }

  @Override
  default Value external(Function function, List<Value> arguments) {
    List<Type> types = function.parameters().stream().map(Binding::type).toList();
    return converted(java().call(function.name(), types, arguments, function.result()));
  }

  @Override
  default Value applied(Operator operator, Value[] operands, Value result) {
    return result instanceof Value.Foreign || operator instanceof Conversion
        ? converted(result)
        : result;
  }

  /**
   * The value, in which text that stands for an opaque value has gone through its conversion.
   *
   * @throws Fault if a conversion refuses it
   */
  default Value converted(Value value) {
    if (value instanceof Value.Foreign foreign && foreign.object() instanceof String text) {
      return java()
          .call(
              foreign.type().name(),
              List.of(Basic.TEXT),
              List.of(new Value.Text(text)),
              foreign.type());
    } else if (value instanceof ListValue || value instanceof SetValue) {
      List<Value> elements = ((Elements) value).elements().stream().map(this::converted).toList();
      return value instanceof SetValue ? SetValue.of(elements) : ListValue.of(elements);
    } else if (value instanceof Value.Fields record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> converted(field));
      return new Value.Fields(fields);
    }
    return value;
  }
}
