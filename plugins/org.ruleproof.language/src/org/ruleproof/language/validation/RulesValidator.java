package org.ruleproof.language.validation;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.Exceptions;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.language.rules.AssocionsBlock;
import org.ruleproof.language.rules.DataflowBlock;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.ProgramBlock;
import org.ruleproof.language.rules.RulesFile;

/**
 * Hands each block to the core's analyses. A fast check gives the errors of syntax, names and types
 * and all else that needs no solver. An expensive one adds to it, and passes over a block that
 * errors have left without a meaning.
 */
public class RulesValidator extends AbstractRulesValidator {
  /** Imports, and the text between blocks. */
  @Check(CheckType.FAST)
  public void checkFile(RulesFile file) {
    ValidationRun run = run();
    run.report(run.problems(), getMessageAcceptor());
    check(file);
  }

  @Check(CheckType.EXPENSIVE)
  public void proveFile(RulesFile file) {
    prove(file);
  }

  /** Lafuente's Algorithms A, B and C, on the form's graph of rules. */
  @Check(CheckType.FAST)
  public void checkForm(FormBlock form) {
    check(form);
  }

  /** Asks the solvers what can be selected, what conflicts and what is redundant. */
  @Check(CheckType.EXPENSIVE)
  public void proveForm(FormBlock form) {
    prove(form);
  }

  /** Cycles among the equations, and what nothing uses. */
  @Check(CheckType.FAST)
  public void checkPackage(PackageBlock rules) {
    check(rules);
  }

  /** Runs the examples, and proves the cases and what the package ensures. */
  @Check(CheckType.EXPENSIVE)
  public void provePackage(PackageBlock rules) {
    prove(rules);
  }

  /** Harel's rules of legality. */
  @Check(CheckType.FAST)
  public void checkProgram(ProgramBlock program) {
    check(program);
  }

  /** Proves the guards and the contracts. */
  @Check(CheckType.EXPENSIVE)
  public void proveProgram(ProgramBlock program) {
    prove(program);
  }

  /** Whether the statements are safe, and agree on their relations. */
  @Check(CheckType.FAST)
  public void checkAssocions(AssocionsBlock associons) {
    check(associons);
  }

  @Check(CheckType.EXPENSIVE)
  public void proveAssocions(AssocionsBlock associons) {
    prove(associons);
  }

  /** Whether each rule reads and writes the flows of its own bubble. */
  @Check(CheckType.FAST)
  public void checkDataflow(DataflowBlock diagram) {
    check(diagram);
  }

  /** Explores the states that the diagram can reach. */
  @Check(CheckType.EXPENSIVE)
  public void proveDataflow(DataflowBlock diagram) {
    prove(diagram);
  }

  private void check(EObject node) {
    ValidationRun run = run();
    for (Document.Part part : run.partsOf(node)) {
      run.report(part.quickFindings(), getMessageAcceptor());
    }
  }

  private void prove(EObject node) {
    ValidationRun run = run();
    for (Document.Part part : run.partsOf(node)) {
      run.report(part.deepFindings(run.options()), getMessageAcceptor());
    }
  }

  /** The first check of a resource starts the run, and the others find it in the context. */
  private ValidationRun run() {
    Map<Object, Object> context = getContext();
    if (context != null && context.get(ValidationRun.class) instanceof ValidationRun given) {
      return given;
    }
    ValidationRun.Subject resource = (ValidationRun.Subject) getCurrentObject().eResource();
    return context == null
        ? resource.startValidation(getCancelIndicator())
        : (ValidationRun)
            context.computeIfAbsent(
                resource, key -> resource.startValidation(getCancelIndicator()));
  }

  /** Xtext would swallow a NullPointerException, and the block would pass for sound. */
  @Override
  protected void handleExceptionDuringValidation(Throwable failure) {
    if (failure instanceof Cancelled && getCancelIndicator().isCanceled()) {
      throw new OperationCanceledError(new CancellationException());
    }
    Exceptions.throwUncheckedException(failure);
  }
}
