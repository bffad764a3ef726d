package org.ruleproof.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.preferences.CheckPreferences;

/** Turns a launch configuration into the words of {@code ruleproof run}, and runs them. */
public final class RunLaunch extends LaunchConfigurationDelegate {
  static final String TYPE = Plugin.ID + ".run";
  static final String FILE = TYPE + ".file";
  static final String BLOCK = TYPE + ".block";
  static final String ARGUMENTS = TYPE + ".arguments";

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    Path file = Path.of(configuration.getAttribute(FILE, "")).toAbsolutePath();
    List<String> words = new ArrayList<>(List.of("run", file.toString()));
    String block = configuration.getAttribute(BLOCK, "");
    if (!block.isEmpty()) {
      words.add("--block=" + block);
    }
    Budget preferred = CheckPreferences.budget(Cancellation.NEVER);
    for (Limit limit : Limit.values()) {
      if (preferred.allowed(limit) != limit.standard()) {
        words.add("--limit=" + limit.id() + "=" + preferred.allowed(limit));
      }
    }
    words.addAll(List.of(DebugPlugin.parseArguments(configuration.getAttribute(ARGUMENTS, ""))));
    launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
    DebugPlugin.newProcess(
        launch, CommandProcess.start(words, file.resolveSibling("")), "ruleproof run");
  }

  /** A run reads the files themselves, so it need not wait for their markers. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
