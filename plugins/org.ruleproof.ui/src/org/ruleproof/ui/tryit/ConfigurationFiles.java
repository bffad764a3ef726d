package org.ruleproof.ui.tryit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.ide.Backticks;
import org.ruleproof.io.configurations.Configuration;
import org.ruleproof.io.configurations.ConfigurationReader;
import org.ruleproof.io.configurations.ConfigurationWriter;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.io.files.InputFiles;
import org.ruleproof.ui.preferences.CheckPreferences;

/** Asks for the file of a configuration, starting beside its model, and reads or writes it. */
final class ConfigurationFiles {
  private interface FileWork {
    void run() throws IOException, CoreException;
  }

  private ConfigurationFiles() {}

  /** {@code then} is called on the UI thread. */
  static void load(Shell shell, Path model, Form form, Consumer<Configuration> then) {
    FileDialog dialog = dialog(shell, SWT.OPEN, "Load a Configuration", model);
    dialog.setFilterExtensions("*.config;*.xml;*.json", "*");
    dialog.setFilterNames("Configurations", "All files");
    String file = dialog.open();
    if (file != null) {
      inBackground(
          dialog,
          () -> {
            Configuration read =
                ConfigurationReader.read(
                    Path.of(file),
                    form,
                    FileAccess.DISK,
                    CheckPreferences.budget(Cancellation.NEVER));
            Display.getDefault().asyncExec(() -> then.accept(read));
          });
    }
  }

  static void save(Shell shell, Path model, Configuration configuration) {
    FileDialog dialog = dialog(shell, SWT.SAVE, "Save the Configuration", model);
    dialog.setFileName("product" + ConfigurationWriter.extensionFor(configuration));
    dialog.setOverwrite(true);
    String file = dialog.open();
    if (file != null) {
      inBackground(
          dialog,
          () -> {
            InputFiles inputs = new InputFiles();
            inputs.add(model, "it is the model");
            inputs.requireOther(Path.of(file));
            ConfigurationWriter.write(Path.of(file), configuration);
            for (IFile saved :
                ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findFilesForLocationURI(Path.of(file).toUri())) {
              saved.refreshLocal(IResource.DEPTH_ZERO, null);
            }
          });
    }
  }

  private static FileDialog dialog(Shell shell, int style, String title, Path model) {
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(model.getParent()));
    return dialog;
  }

  private static void inBackground(FileDialog dialog, FileWork work) {
    String title = dialog.getText();
    Job.create(
            title,
            (ICoreRunnable)
                monitor -> {
                  try {
                    work.run();
                  } catch (IOException | LimitExceeded trouble) {
                    String reason =
                        trouble instanceof LimitExceeded
                            ? "this needs " + trouble.getMessage()
                            : String.valueOf(trouble.getMessage());
                    String message =
                        Backticks.toQuotes(
                            Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
                    Display.getDefault()
                        .asyncExec(
                            () ->
                                MessageDialog.openError(null, title, TrialLooks.literal(message)));
                  }
                })
        .schedule();
  }
}
