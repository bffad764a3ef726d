package org.ruleproof.cli.authoring;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ruleproof.cli.invocation.Exit;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.invocation.Subcommand;
import org.ruleproof.cli.options.FileSearch;
import org.ruleproof.cli.options.FormatOption;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Severity;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.io.files.AtomicFile;
import org.ruleproof.io.files.DecodedText;
import org.ruleproof.io.files.FileTrouble;
import org.ruleproof.language.formatting.Formatter;
import org.ruleproof.language.syntax.SyntaxTree;
import org.ruleproof.reports.Json;
import org.ruleproof.reports.JsonReport;
import org.ruleproof.workspace.Formats;
import org.ruleproof.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code format}: the editor's formatter. A file with a syntax error is left as it is. */
@Command(description = "Lay out rule files in the standard way, keeping their comments.")
public final class FormatCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "A .rules file, or a folder to search for them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--check",
      description = "Change nothing; list the files that would change, and fail if any would.")
  private boolean check;

  @Mixin private FormatOption format = new FormatOption();

  private final List<String> changed = new ArrayList<>();
  private final List<Finding> errors = new ArrayList<>();

  @Override
  protected Exit run(Invocation call) throws IOException {
    boolean trouble = false;
    for (Path file : FileSearch.expand(paths, Formats::isRules, ".rules")) {
      try {
        format(file, Workspace.STANDARD.with(call.budget()).with(call.decoder()));
      } catch (FileTrouble failure) {
        call.tell("ruleproof: " + failure.getMessage());
        trouble = true;
      }
    }
    if (format.isJson()) {
      call.printJson(Json.object("changed", changed, "findings", JsonReport.findings(errors)));
    } else {
      errors.forEach(call.report()::print);
      changed.forEach(
          file -> call.print(file + (check ? " is not formatted" : " is now formatted")));
    }
    Exit exit = trouble ? Exit.REFUSED : Exit.of(errors, Severity.ERROR);
    return exit == Exit.DONE && check && !changed.isEmpty() ? Exit.FAILED : exit;
  }

  private void format(Path file, Workspace workspace) throws IOException {
    DecodedText saved = read(file, workspace);
    Optional<Finding> badEncoding = saved.problem(Source.of(file.toString(), saved.text()));
    if (badEncoding.isPresent()) {
      errors.add(badEncoding.get());
      return;
    }
    SyntaxTree tree = workspace.ruleReader().parse(file, saved.text());
    errors.addAll(tree.errors());
    String formatted = Formatter.format(tree);
    if (!formatted.equals(saved.text())) {
      if (!check) {
        AtomicFile.write(file, saved.charset(), out -> out.write(saved.mark() + formatted));
      }
      changed.add(file.toString());
    }
  }

  private static DecodedText read(Path file, Workspace workspace) throws FileTrouble {
    try {
      DecodedText saved = workspace.files().exactText(file, workspace.budget());
      if (!Formats.isRules(file)) {
        throw FileTrouble.reading(file, "only .rules files can be formatted");
      }
      return saved;
    } catch (IOException failure) {
      throw FileTrouble.reading(file, failure);
    } catch (LimitExceeded exceeded) {
      throw FileTrouble.reading(file, exceeded.getMessage());
    }
  }
}
