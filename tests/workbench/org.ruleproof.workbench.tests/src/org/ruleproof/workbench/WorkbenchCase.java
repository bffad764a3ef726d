package org.ruleproof.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty project, and fails it if an error reaches the workbench's log. */
public abstract class WorkbenchCase {
  private static final List<IStatus> ERRORS = new CopyOnWriteArrayList<>();

  static {
    Platform.addLogListener(
        (status, plugin) -> {
          if (status.matches(IStatus.ERROR)) {
            ERRORS.add(status);
          }
        });
  }

  protected final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("rules");

  @BeforeAll
  static void placeWindow() throws Exception {
    Ui.run(
        () -> {
          Shell window = Ui.page().getWorkbenchWindow().getShell();
          window.setMaximized(false);
          window.setBounds(0, 0, 1280, 800);
          window.forceActive();
        });
  }

  /** A folder of other people's files. The test is skipped where it is absent. */
  protected static Path data(String name) {
    Path folder =
        Path.of(System.getProperty("ruleproof.root"))
            .resolve(System.getenv().getOrDefault("RULEPROOF_DATA", "../shared/data"))
            .resolve(name);
    assumeTrue(Files.isDirectory(folder), () -> "there is no " + folder);
    return folder;
  }

  @BeforeEach
  final void createProject() throws Exception {
    project.create(null);
    project.open(null);
  }

  @AfterEach
  final void cleanUp() throws Exception {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    for (IProject each : project.getWorkspace().getRoot().getProjects()) {
      each.delete(true, true, null);
    }
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
    List<IStatus> logged = List.copyOf(ERRORS);
    ERRORS.clear();
    assertThat(logged).as("errors in the log").isEmpty();
  }

  /** Creates or replaces a file of the project. */
  protected final IFile file(String name, String text) throws Exception {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Creates or replaces a binary file of the project. */
  protected final IFile file(String name, byte[] content) throws Exception {
    IFile file = project.getFile(name);
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(content), true, false, null);
    } else {
      file.create(new ByteArrayInputStream(content), true, null);
    }
    return file;
  }

  /** Copies a file of {@code examples/} into the project. */
  protected final IFile example(String name) throws Exception {
    Path examples = Path.of(System.getProperty("ruleproof.root"), "examples");
    return file(name, Files.readAllBytes(examples.resolve(name)));
  }

  /** Opens a file as a double click would. */
  protected static ITextEditor open(IFile file) throws Exception {
    return Ui.get(() -> (ITextEditor) IDE.openEditor(Ui.page(), file));
  }
}
