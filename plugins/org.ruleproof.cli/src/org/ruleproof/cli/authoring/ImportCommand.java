package org.ruleproof.cli.authoring;

import java.io.IOException;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.BlockFile;
import org.ruleproof.cli.options.FormatOption;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.JsonReport;
import org.ruleproof.reports.rules.FormWriter;
import org.ruleproof.workspace.Formats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code import}: a feature model or a workbook as {@code .rules} text. */
@Command(description = "Print a feature model or an XLSForm as .rules text.")
public final class ImportCommand extends Subcommand {
  @Mixin private BlockFile file = new BlockFile();
  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected Exit run(Invocation call) throws IOException {
    FormBlock block = (FormBlock) file.load(call, "form");
    if (Formats.isEditedAsRules(file.path())) {
      throw CommandFailure.usage(file.path() + " is .rules text already");
    }
    if (format.isJson()) {
      StringBuilder text = new StringBuilder();
      FormWriter.write(block, text);
      call.printJson(
          Json.object("rules", text.toString(), "findings", JsonReport.findings(block.leftOut())));
    } else {
      FormWriter.write(block, call.out());
      block.leftOut().forEach(finding -> call.tell(finding.place() + ": " + finding.message()));
    }
    return Exit.DONE;
  }
}
