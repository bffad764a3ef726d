package org.ruleproof.ide.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.ProjectFiles;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.workspace.Checker;
import org.ruleproof.workspace.Workspace;

/** The fixes for the first finding with a code, in {@code main.rules} among other files. */
final class Fixing {
  private static final Path ROOT = Path.of("project").toAbsolutePath();

  private final Map<Path, String> others = new LinkedHashMap<>();
  private final Workspace workspace =
      Workspace.STANDARD.overlaidBy(path -> Optional.ofNullable(others.get(path)));
  private final String text;
  private final Code code;

  Fixing(Code code, String text) {
    this.code = code;
    this.text = text;
  }

  Fixing beside(String name, String content) {
    others.put(ROOT.resolve(name).normalize(), content);
    return this;
  }

  List<String> titles() {
    return fixes().stream().map(Fix::title).toList();
  }

  /** The text after the fix whose title starts so. */
  String apply(String title) {
    assertThat(titles()).anyMatch(each -> each.startsWith(title));
    Fix fix =
        fixes().stream().filter(each -> each.title().startsWith(title)).findFirst().orElseThrow();
    return Edit.apply(text, fix.edits());
  }

  /** The same for a fix that must leave neither the code nor an error that stops commands. */
  String fixed(String title) {
    String fixed = apply(title);
    assertThat(findings(fixed))
        .noneMatch(each -> each.code() == code || each.code().stopsCommands());
    return fixed;
  }

  List<Finding> findings(String changed) {
    return findings(read(changed));
  }

  private List<Fix> fixes() {
    RuleFile file = read(text);
    Finding finding =
        findings(file).stream().filter(each -> each.code() == code).findFirst().orElseThrow();
    return QuickFixes.of(file, finding, new ProjectFiles(workspace, others::keySet));
  }

  private RuleFile read(String content) {
    return workspace.ruleReader().open(ROOT.resolve("main.rules"), content);
  }

  private static List<Finding> findings(RuleFile file) {
    return new Checker(CheckOptions.STANDARD).check(file, Cancellation.NEVER);
  }
}
