package org.ruleproof.cli.running;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Extensions;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.BlockFile;
import org.ruleproof.cli.options.FormatOption;
import org.ruleproof.cli.options.SetOption;
import org.ruleproof.cli.options.Setting;
import org.ruleproof.cli.options.WantOption;
import org.ruleproof.core.blocks.JavaCode;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.analysis.InverseSolver;
import org.ruleproof.core.equations.analysis.Solution;
import org.ruleproof.core.values.Num;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code solve}: the inputs for which a package gives some results. */
@Command(
    description = {
      "Run a package backwards: set some results, and want the inputs behind them.",
      "Without --want, it finds every open input that is needed."
    })
public final class SolveCommand extends Subcommand {
  @Mixin private BlockFile file = new BlockFile();

  @Mixin private SetOption set = new SetOption();
  @Mixin private WantOption want = new WantOption();
  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected Exit run(Invocation call) throws IOException {
    EquationPackage rules = (EquationPackage) file.load(call, "package");
    Map<Definition, Value> given = new LinkedHashMap<>();
    for (Setting setting : set.settings()) {
      Definition variable =
          PackageNames.variable(rules, setting.name(), "variable", rules.definitions());
      given.put(variable, setting.value(variable.type()));
    }
    if (want.names().isEmpty() && given.keySet().stream().allMatch(Input.class::isInstance)) {
      throw CommandFailure.usage(
          "there is nothing to solve; give a result with `--set NAME=VALUE`");
    }
    List<Definition> wanted = PackageNames.variables(rules, want.names());
    JavaCode java = Extensions.load();
    return report(
        call.during(
            () -> "Solving", () -> InverseSolver.solve(rules, given, wanted, java, call.budget())),
        given,
        call);
  }

  private Exit report(Solution solution, Map<Definition, Value> given, Invocation call) {
    if (solution instanceof Solution.Unique one) {
      print(one.answer(), Value.TRUE, "This is the only solution.", call);
    } else if (solution instanceof Solution.Several several) {
      print(
          several.answer(),
          Value.FALSE,
          "There are other solutions, such as "
              + ExplainOutput.settings(several.another().values())
              + ".",
          call);
    } else if (solution instanceof Solution.AtLeastOne some) {
      print(
          some.answer(),
          Value.ABSENT,
          "Could not decide whether there are other solutions: " + some.reason() + ".",
          call);
    } else {
      throw unsolved(solution, given, call);
    }
    return Exit.DONE;
  }

  private CommandFailure unsolved(
      Solution solution, Map<Definition, Value> given, Invocation call) {
    Map<String, Object> json = Json.object("values", Map.of(), "unique", false);
    String goal =
        given.entrySet().stream()
            .map(each -> ExplainOutput.setting(each.getKey().name(), each.getValue()))
            .collect(joining(", "));
    String message =
        "there is no solution: no inputs within their ranges give "
            + (goal.isEmpty() ? "a value" : goal);
    if (solution instanceof Solution.Undecided open) {
      json.put("undecided", open.reason());
      message = "could not decide whether there is a solution: " + open.reason();
    }
    if (format.isJson()) {
      call.printJson(json);
    }
    return CommandFailure.with(Exit.FAILED, message);
  }

  private void print(Solution.Answer answer, Value unique, String verdict, Invocation call) {
    if (format.isJson()) {
      Map<String, Object> json = Json.object("values", answer.values(), "unique", unique);
      if (!answer.assuming().isEmpty()) {
        json.put("assuming", answer.assuming());
      }
      call.printJson(json);
      return;
    }
    answer
        .values()
        .forEach((name, value) -> call.print(ExplainOutput.setting(name, value) + exactly(value)));
    if (!answer.assuming().isEmpty()) {
      call.print("  with " + ExplainOutput.settings(answer.assuming()));
    }
    call.print(verdict);
  }

  private static String exactly(Value value) {
    return value instanceof Num number && !number.terminates()
        ? "  (exactly " + number.numerator() + " / " + number.denominator() + ")"
        : "";
  }
}
