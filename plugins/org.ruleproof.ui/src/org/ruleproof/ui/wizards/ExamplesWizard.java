package org.ruleproof.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.ruleproof.ui.Plugin;

/** Creates a project that holds the examples, which the build copies into this bundle. */
public final class ExamplesWizard extends NewProjectWizard {
  private static final String FOLDER = "/examples/";

  public ExamplesWizard() {
    super("Ruleproof Examples", "A project with examples of every kind of block.", "examples");
  }

  @Override
  IFile fill(IProject project) throws CoreException, IOException {
    for (URL entry :
        Collections.list(Platform.getBundle(Plugin.ID).findEntries(FOLDER, "*", true))) {
      if (!entry.getPath().endsWith("/")) {
        try (InputStream content = entry.openStream()) {
          IFile copy = project.getFile(entry.getPath().substring(FOLDER.length()));
          Projects.addUnlessPresent(copy, content);
        }
      }
    }
    return project.getFile(Projects.FIRST_EXAMPLE);
  }
}
