package org.ruleproof.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ide.checking.LiveChecker;
import org.ruleproof.language.RuleFile;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.preferences.Settings;

/** Checks rule text with the checker that the language server uses too. */
final class RulesCheck implements TextCheck, LiveChecker.Listener {
  private final Path file;
  private final Consumer<Snapshot> report;
  private final LiveChecker checker;

  RulesCheck(Path file, Consumer<Snapshot> report) {
    this.file = file;
    this.report = report;
    checker = new LiveChecker(Checks.reader(), Checks.prover(), this);
  }

  @Override
  public void start(String text) {
    checker.changed(file, text);
  }

  @Override
  public void stop() {
    checker.forget(file);
  }

  @Override
  public void close() {
    checker.close();
  }

  @Override
  public void found(RuleFile rules, List<Finding> findings, boolean complete) {
    report.accept(new Snapshot(file, rules.document(), rules, Settings.apply(findings), complete));
  }

  @Override
  public void failed(Path path, Throwable fault) {
    Plugin.log("Could not check " + path, fault);
  }
}
