package org.ruleproof.language.lowering.packages;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Example;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.values.Value;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.ExampleDeclaration;

/** Lowers the examples of a package. Their settings are constants. */
final class ExampleLowering {
  private final BlockContext context;
  private final Namespace<Input> inputs;

  ExampleLowering(List<Definition> definitions, BlockContext context) {
    this.context = context;
    inputs = new Namespace<>(context, "input");
    for (Definition definition : definitions) {
      if (definition instanceof Input input && inputs.find(input.name()) == null) {
        inputs.define(requireNonNull(context.scope().symbol(input.name())), input);
      }
    }
  }

  Example lower(ExampleDeclaration example) {
    Map<Input, Value> settings = new LinkedHashMap<>();
    for (Equation setting : example.getSettings()) {
      Input input = inputs.resolve(setting.getName());
      Value value =
          input == null ? null : context.scope().constant(setting.getValue(), input.type());
      if (input != null && value != null && settings.put(input, value) != null) {
        context.error(
            Code.DUPLICATE_NAME,
            setting.getName(),
            "this example sets `" + input.name() + "` twice");
      }
    }
    List<Claim> expectations =
        example.getExpectations().stream()
            .map(each -> ClaimLowering.claim(each, each.getCondition(), null, context.scope()))
            .toList();
    return new Example(
        context.text(example.getTitle()), settings, expectations, context.span(example));
  }
}
