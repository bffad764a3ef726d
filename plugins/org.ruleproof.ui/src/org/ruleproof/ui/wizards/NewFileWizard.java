package org.ruleproof.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Creates a rule file that holds a small form, named after the file. */
public final class NewFileWizard extends Wizard implements INewWizard {
  private static final String FIRST_TEXT =
      """
      // Ctrl+Space offers what can come next. The Try it view shows the form.
      form %s {
        input name "Name": text;
        input age "Age": integer in 0..120;

        require name;
      }
      """;

  static InputStream firstText(String formName) {
    return new ByteArrayInputStream(
        FIRST_TEXT.formatted(formName).getBytes(StandardCharsets.UTF_8));
  }

  /** {@code loan-request.rules} gives {@code LoanRequest}. */
  private static String formName(String fileName) {
    String name =
        Arrays.stream(fileName.replaceFirst("\\.rules$", "").split("[^\\p{L}\\p{Nd}]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return name.matches("\\p{L}.*") ? name : "Form" + name;
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", selection) {
          @Override
          protected InputStream getInitialContents() {
            return firstText(formName(getFileName()));
          }
        };
    setWindowTitle("New Rule File");
    page.setTitle(getWindowTitle());
    page.setDescription("A file for forms, packages, programs, associons and data flow diagrams.");
    page.setFileExtension("rules");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
    if (file != null) {
      Projects.open(file);
    }
    return file != null;
  }
}
