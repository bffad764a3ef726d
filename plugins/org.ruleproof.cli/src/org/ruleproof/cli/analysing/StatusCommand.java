package org.ruleproof.cli.analysing;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.BlockFile;
import org.ruleproof.cli.options.FormatOption;
import org.ruleproof.cli.options.SetOption;
import org.ruleproof.cli.options.Setting;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.forms.encoding.Possibility;
import org.ruleproof.core.forms.run.Configurator;
import org.ruleproof.core.forms.run.Status;
import org.ruleproof.core.values.Value;
import org.ruleproof.reports.Excerpt;
import org.ruleproof.reports.JsonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code status}: the possible status of every item, given the answers so far. */
@Command(description = "Show which items are always, never or freely selected.")
public final class StatusCommand extends Subcommand {
  @Mixin private BlockFile file = new BlockFile();
  @Mixin private SetOption set = new SetOption();
  @Mixin private FormatOption format = new FormatOption();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "propagate, probe or exact (the default).")
  private Status.Method method = Status.Method.EXACT;

  @Override
  protected Exit run(Invocation call) throws IOException {
    List<String> names = set.settings().stream().map(Setting::name).toList();
    FormBlock block = ((FormBlock) file.load(call, "form")).sizedFor(names, call.budget());
    Map<Variable, Value> answers = Setting.answers(set.settings(), block.form());
    Status status =
        call.during(() -> "analysing", () -> block.status(answers, method, call.budget()));
    List<Finding> open =
        Stream.concat(block.leftOut().stream(), status.undecided().stream()).toList();
    if (format.isJson()) {
      printJson(call, status, open);
    } else if (status.consistent()) {
      printList(call, "always", status.always());
      printList(call, "never", status.never());
      printList(call, "free", status.free());
      open.forEach(call.report()::print);
    } else {
      printConflict(call, block, answers);
    }
    return status.consistent() ? Exit.DONE : Exit.FAILED;
  }

  private static void printJson(Invocation call, Status status, List<Finding> open) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("consistent", status.isOpen() ? null : status.consistent());
    json.put("always", status.always());
    json.put("never", status.never());
    json.put("free", status.free());
    if (!open.isEmpty()) {
      json.put("undecided", JsonReport.findings(open));
    }
    call.printJson(json);
  }

  private static void printList(Invocation call, String heading, List<String> names) {
    call.print(heading + ": " + (names.isEmpty() ? "(none)" : String.join(", ", names)));
  }

  private static void printConflict(
      Invocation call, FormBlock block, Map<Variable, Value> answers) {
    call.print("inconsistent: no valid state" + (answers.isEmpty() ? "" : " has these answers"));
    try (Configurator configurator = block.configurator(call.budget())) {
      if (configurator.canComplete(answers) instanceof Possibility.Impossible impossible) {
        impossible.because().stream()
            .distinct()
            .sorted(Comparator.comparing(Cause::place, Span.READING_ORDER))
            .forEach(
                cause ->
                    call.print(String.format("%4s | %s", cause.place().line(), Excerpt.of(cause))));
      }
    }
  }
}
