package org.ruleproof.language.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;

/** One validation: where the checks get what was lowered, and where their findings go. */
public interface ValidationRun {
  /** A resource that can be validated. */
  interface Subject {
    ValidationRun startValidation(CancelIndicator indicator);
  }

  CheckOptions options();

  /** What reading found outside any block. */
  List<Finding> problems();

  /** What a block lowered to. For the file: the blocks that a syntax error left with no object. */
  List<Document.Part> partsOf(EObject node);

  void report(List<Finding> findings, ValidationMessageAcceptor acceptor);
}
