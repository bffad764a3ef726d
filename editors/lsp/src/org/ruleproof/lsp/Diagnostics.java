package org.ruleproof.lsp;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Excerpt;

/** Findings as diagnostics, with the rules that cause them as related information. */
final class Diagnostics {
  private Diagnostics() {}

  static Diagnostic of(Finding finding, OpenFiles files) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    String message = EvidenceWording.describe(finding.because(List.of()));
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.of(finding.place()), message, severity, "ruleproof", finding.code().id());
    if (!finding.because().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.because().stream()
              .map(
                  cause ->
                      new DiagnosticRelatedInformation(
                          files.locate(cause.place()), Excerpt.of(cause).strip()))
              .toList());
    }
    if (finding.code() == Code.SUPERFLUOUS_RULE || finding.code() == Code.UNUSED) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }
}
