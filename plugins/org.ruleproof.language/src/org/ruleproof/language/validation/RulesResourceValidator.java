package org.ruleproof.language.validation;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.ruleproof.core.findings.Code;

/**
 * Takes every issue from {@link RulesValidator}. That reports the errors of syntax and linking too,
 * for the sake of EMF's Diagnostician, so the resource's own list would repeat them.
 */
public class RulesResourceValidator extends ResourceValidatorImpl {
  @Override
  protected void collectResourceDiagnostics(
      Resource resource, CancelIndicator monitor, IAcceptor<Issue> acceptor) {}

  @Override
  protected IAcceptor<Issue> createAcceptor(List<Issue> result) {
    return issue -> {
      ((Issue.IssueImpl) issue).setSyntaxError(Code.SYNTAX.id().equals(issue.getCode()));
      result.add(issue);
    };
  }
}
