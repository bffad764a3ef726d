package org.ruleproof.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.io.files.FileAccess;

/**
 * The Xtext validator: Ruleproof's findings as issues, syntax errors included. Those that need no
 * solver are fast checks, and the rest expensive ones.
 */
public final class RulesResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(
      Resource resource, CheckMode mode, @Nullable CancelIndicator indicator) {
    if (!(resource instanceof XtextResource parsed) || parsed.getParseResult() == null) {
      return List.of();
    }
    Budget budget = Budget.STANDARD.cancelledBy(() -> indicator != null && indicator.isCanceled());
    String text = parsed.getParseResult().getRootNode().getText();
    try {
      Document document =
          new RuleReader(FileAccess.DISK, budget).open(pathOf(resource), text).document();
      List<Finding> findings =
          mode.shouldCheck(CheckType.EXPENSIVE)
              ? document.check(new CheckOptions(budget, false))
              : document.quickFindings();
      return findings.stream().map(finding -> issue(finding, document.source(), resource)).toList();
    } catch (Cancelled cancelled) {
      throw new OperationCanceledError(new CancellationException());
    }
  }

  private static Path pathOf(Resource resource) {
    var uri = resource.getURI();
    return Path.of(uri.isFile() ? uri.toFileString() : Objects.toString(uri.lastSegment(), ""));
  }

  private static Issue issue(Finding finding, Source own, Resource resource) {
    Span place = finding.place();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setCode(finding.code().id());
    issue.setMessage(finding.message());
    issue.setSeverity(Severity.valueOf(finding.severity().name()));
    issue.setSyntaxError(finding.code() == Code.SYNTAX);
    issue.setType(finding.code().stopsCommands() ? CheckType.FAST : CheckType.EXPENSIVE);
    issue.setUriToProblem(
        place.source() == own
            ? resource.getURI()
            : org.eclipse.emf.common.util.URI.createFileURI(place.file()));
    issue.setOffset(place.start());
    issue.setLength(place.end() - place.start());
    issue.setLineNumber(place.line());
    issue.setColumn(place.column());
    issue.setLineNumberEnd(place.source().lineAt(place.end()));
    issue.setColumnEnd(place.source().columnAt(place.end()));
    return issue;
  }
}
