package org.ruleproof.language.resource;

import org.eclipse.xtext.diagnostics.Diagnostic;
import org.ruleproof.core.findings.Finding;

/** A finding among the errors of a resource. Its location may be an imported file. */
public record FindingDiagnostic(Finding finding) implements Diagnostic {
  @Override
  public String getMessage() {
    return finding.message();
  }

  @Override
  public String getLocation() {
    return finding.place().file();
  }

  @Override
  public int getOffset() {
    return finding.place().start();
  }

  @Override
  public int getLength() {
    return finding.place().end() - finding.place().start();
  }

  @Override
  public int getLine() {
    return finding.place().line();
  }

  @Override
  public int getColumn() {
    return finding.place().column();
  }

  @Override
  public int getLineEnd() {
    return finding.place().source().lineAt(finding.place().end());
  }

  @Override
  public int getColumnEnd() {
    return finding.place().source().columnAt(finding.place().end());
  }

  @Override
  public String toString() {
    return finding.place() + ": " + finding.message();
  }
}
