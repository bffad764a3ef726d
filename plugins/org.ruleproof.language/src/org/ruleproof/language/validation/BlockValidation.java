package org.ruleproof.language.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.language.rules.BlockDeclaration;

/**
 * Validates one block for Ruleproof's own front ends. They have lowered it already, and want the
 * findings with their evidence, for which an Xtext issue has no room.
 */
public final class BlockValidation implements ValidationRun {
  /** Needs nothing injected, and keeps its state by thread. */
  private static final RulesValidator VALIDATOR = new RulesValidator();

  private final Document.Part part;
  private final CheckOptions options;
  private final List<Finding> found = new ArrayList<>();

  private BlockValidation(Document.Part part, CheckOptions options) {
    this.part = part;
    this.options = options;
  }

  /** The findings of those checks of the block that the mode asks for. */
  public static List<Finding> findings(
      BlockDeclaration block, Document.Part part, CheckMode mode, CheckOptions options) {
    BlockValidation run = new BlockValidation(part, options);
    VALIDATOR.validate(
        block, new BasicDiagnostic(), Map.of(CheckMode.KEY, mode, ValidationRun.class, run));
    return List.copyOf(run.found);
  }

  @Override
  public CheckOptions options() {
    return options;
  }

  @Override
  public List<Finding> problems() {
    return List.of();
  }

  @Override
  public List<Document.Part> partsOf(EObject node) {
    return List.of(part);
  }

  @Override
  public void report(List<Finding> findings, ValidationMessageAcceptor acceptor) {
    found.addAll(findings);
  }
}
