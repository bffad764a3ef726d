package org.ruleproof.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's editor an empty text that is read-only, and so never written to the file. */
final class WorkbookDocuments extends AbstractDocumentProvider {
  @Override
  protected IDocument createDocument(Object element) {
    return new Document("// Reading the workbook...\n");
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) {
    return new AnnotationModel();
  }

  @Override
  public boolean canSaveDocument(Object element) {
    return false;
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument document, boolean overwrite) {}

  @Override
  protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }
}
