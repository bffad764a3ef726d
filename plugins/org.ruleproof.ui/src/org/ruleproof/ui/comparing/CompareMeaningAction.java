package org.ruleproof.ui.comparing;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IObjectActionDelegate;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.statushandlers.StatusManager;
import org.ruleproof.ide.comparing.ComparedFile;
import org.ruleproof.ide.comparing.FileComparison;
import org.ruleproof.ui.WorkspaceFiles;

/**
 * Compares two selected files, or one with a revision from its local history. It is no command,
 * since the menu Compare With takes only actions.
 */
public final class CompareMeaningAction implements IObjectActionDelegate {
  private static final String TITLE = "Compare Meaning";
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

  /** The one that was changed last comes last. */
  private List<IFile> files = List.of();

  @Override
  public void setActivePart(IAction action, IWorkbenchPart part) {}

  @Override
  public void selectionChanged(IAction action, ISelection selection) {
    List<?> elements = selection instanceof IStructuredSelection items ? items.toList() : List.of();
    files =
        elements.stream()
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IFile.class)))
            .filter(file -> WorkspaceFiles.pathOf(file).isPresent())
            .sorted(Comparator.comparingLong(IFile::getLocalTimeStamp))
            .toList();
  }

  @Override
  public void run(IAction action) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      if (files.size() == 2) {
        MeaningEditor.open(
            window.getActivePage(),
            new FileComparison(current(files.get(0)), current(files.get(1))));
      } else if (files.size() == 1) {
        IFile file = files.get(0);
        Optional<IFileState> chosen = chooseRevision(window.getShell(), file);
        if (chosen.isPresent()) {
          MeaningEditor.open(
              window.getActivePage(),
              new FileComparison(earlier(file, chosen.get()), current(file)));
        }
      }
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private static Optional<IFileState> chooseRevision(Shell shell, IFile file) throws CoreException {
    IFileState[] revisions = file.getHistory(null);
    if (revisions.length == 0) {
      MessageDialog.openInformation(
          shell, TITLE, "The local history has no earlier version of this file.");
      return Optional.empty();
    }
    ListDialog dialog = new ListDialog(shell);
    dialog.setTitle(TITLE);
    dialog.setMessage("Compare " + file.getName().replace("&", "&&") + " with the version of:");
    dialog.setHelpAvailable(false);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextProvider(revision -> timeOf((IFileState) revision)));
    dialog.setInput(revisions);
    dialog.setInitialSelections(revisions[0]);
    return dialog.open() == Window.OK
        ? Arrays.stream(dialog.getResult()).map(IFileState.class::cast).findFirst()
        : Optional.empty();
  }

  private static ComparedFile current(IFile file) {
    return ComparedFile.of(
        file.getFullPath().makeRelative().toString(), WorkspaceFiles.pathOf(file).orElseThrow());
  }

  private static ComparedFile earlier(IFile file, IFileState revision) {
    ComparedFile now = current(file);
    return ComparedFile.revisionOf(
        now.label() + " of " + timeOf(revision),
        now.path(),
        () -> {
          try {
            return revision.getContents();
          } catch (CoreException gone) {
            throw new IOException("the local history no longer has it", gone);
          }
        });
  }

  private static String timeOf(IFileState revision) {
    return TIME.format(
        Instant.ofEpochMilli(revision.getModificationTime()).atZone(ZoneId.systemDefault()));
  }
}
