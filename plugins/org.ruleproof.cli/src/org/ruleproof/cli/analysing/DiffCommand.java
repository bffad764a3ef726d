package org.ruleproof.cli.analysing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Extensions;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.BlockOption;
import org.ruleproof.cli.options.FormatOption;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.comparing.PackageDiff;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Excerpt;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.JsonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code diff}: whether two versions mean the same. */
@Command(description = "Tell whether two versions mean the same, and show where they do not.")
public final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
  private Path older = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
  private Path newer = Path.of("");

  @Mixin private BlockOption block = new BlockOption();
  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected Exit run(Invocation call) throws IOException {
    Block was = block.load(older, call, "form", "package");
    Block now = block.load(newer, call, "form", "package");
    Difference difference = call.during(() -> "comparing", () -> compare(was, now, call.budget()));
    if (format.isJson()) {
      printJson(call, difference);
    } else {
      print(call, difference);
    }
    return difference.relation() == Difference.Relation.SAME ? Exit.DONE : Exit.FAILED;
  }

  private Difference compare(Block was, Block now, Budget budget) {

    if (was instanceof EquationPackage before && now instanceof EquationPackage after) {
      return PackageDiff.between(before, after, Extensions.load(), budget);
    }
    String mismatch = older + " holds a " + was.kind() + ", but " + newer + " a " + now.kind();
    return now.since(was, new CheckOptions(budget, false))
        .orElseThrow(() -> CommandFailure.usage(mismatch));
  }

  private static void printJson(Invocation call, Difference difference) {
    List<Difference.Example> examples = difference.examples();
    Map<String, Object> json =
        Json.object(
            "relation", difference.relation().id(),
            "examples", examples.stream().map(Difference.Example::answers).toList());
    if (!examples.isEmpty()) {
      json.put("remarks", examples.stream().map(Difference.Example::remark).toList());
    }
    if (!difference.undecided().isEmpty()) {
      json.put("undecided", JsonReport.findings(difference.undecided()));
    }
    call.printJson(json);
  }

  private static void print(Invocation call, Difference difference) {
    call.print(difference.relation().id() + ": " + meaning(difference.relation()));
    for (Difference.Example example : difference.examples()) {
      call.print(example.remark() + ".");
      call.print("  " + EvidenceWording.example(example.answers()));
      for (Cause refusal : example.refusals()) {
        Span place = refusal.place();
        call.print("  " + place.file() + ":" + place.line() + ": " + Excerpt.of(refusal));
      }
    }
    difference.undecided().forEach(call.report()::print);
  }

  private static String meaning(Difference.Relation relation) {
    return switch (relation) {
      case SAME -> "the two versions mean the same";
      case STRICTER -> "the new version accepts less than the old";
      case LOOSER -> "the new version accepts more than the old";
      case DIFFERENT -> "the two versions disagree";
      case UNDECIDED -> "the comparison could not be finished";
    };
  }
}
