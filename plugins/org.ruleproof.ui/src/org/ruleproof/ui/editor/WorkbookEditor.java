package org.ruleproof.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ide.IGotoMarker;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.reports.rules.FormWriter;
import org.ruleproof.ui.builder.Checks;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.preferences.Settings;
import org.ruleproof.workspace.Documents;

/**
 * Shows an XLSForm as read-only rule text, with all that the editor and the views offer for that.
 */
public final class WorkbookEditor extends RulesEditor implements Checks.Watcher {
  private final Job importer = Job.create("Reading the workbook", (ICoreRunnable) this::importText);
  private final Display display = Display.getCurrent();
  private volatile Path workbook = Path.of("");
  private boolean imported;
  private @Nullable IMarker wanted;

  public WorkbookEditor() {
    setDocumentProvider(new WorkbookDocuments());
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    workbook = file();
    Checks.watch(this);
    importer.schedule();
  }

  @Override
  public void dispose() {
    Checks.unwatch(this);
    importer.cancel();
    super.dispose();
  }

  @Override
  public void fileChanged(Path changed) {
    if (changed.equals(workbook)) {
      importer.schedule();
    }
  }

  @Override
  public void settingsChanged() {
    importer.schedule();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  /** A marker names a row of the workbook, so it leads to the declaration of its question. */
  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == IGotoMarker.class
        ? adapter.cast((IGotoMarker) this::goTo)
        : super.getAdapter(adapter);
  }

  /** The builder marks the workbook, by its rows. */
  @Override
  protected @Nullable IFile markedFile() {
    return null;
  }

  private void goTo(IMarker marker) {
    wanted = marker;
    String subject = marker.getAttribute(Markers.SUBJECT, "");
    if (imported) {
      wanted = null;
      withRules(
          rules ->
              rules.symbols().occurrences().stream()
                  .filter(name -> name.isDeclaration() && name.symbol().fullName().equals(subject))
                  .map(Occurrence::place)
                  .findFirst()
                  .ifPresent(place -> selectAndReveal(place.start(), place.end() - place.start())));
    }
  }

  private void importText(IProgressMonitor monitor) {
    if (Files.notExists(workbook)) {
      close(false);
      return;
    }
    try {
      String text = textOf(workbook, Settings.budget(monitor::isCanceled));
      display.asyncExec(() -> show(text));
    } catch (Cancelled closed) {
      // Nobody is left to read it.
    }
  }

  private void show(String text) {
    if (viewer() != null) {
      viewer().getDocument().set(text);
      imported = true;
      Optional.ofNullable(wanted).ifPresent(this::goTo);
    }
  }

  private static String textOf(Path workbook, Budget budget) {
    StringBuilder text =
        new StringBuilder(
            comment(workbook.getFileName() + " as rules. To change them, edit the workbook."));
    try {
      Document read = Documents.read(workbook, budget);
      read.quickFindings().forEach(finding -> text.append(comment(finding.message())));
      for (Document.Part part : read.parts()) {
        if (part.block() instanceof FormBlock form && part.blockers().isEmpty()) {
          FormWriter.write(form, text);
          form.leftOut()
              .forEach(
                  finding ->
                      text.append(
                          comment("Row " + finding.place().line() + ": " + finding.message())));
        }
      }
    } catch (IOException | LimitExceeded unreadable) {
      text.append(comment(String.valueOf(unreadable.getMessage())));
    }
    return text.toString();
  }

  private static String comment(String words) {
    return "// " + words.replaceAll("\\R", " ") + "\n";
  }
}
