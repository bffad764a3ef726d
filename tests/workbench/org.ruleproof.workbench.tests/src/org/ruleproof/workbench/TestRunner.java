package org.ruleproof.workbench;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Runs the classes whose names match the property {@code ruleproof.tests} once the workbench is up,
 * then ends the process with their verdict. They run beside the UI thread, as a user does.
 */
public final class TestRunner implements IStartup {
  @Override
  public void earlyStartup() {
    String pattern = System.getProperty("ruleproof.tests");
    if (pattern != null) {
      // The tests begin in an empty workspace, where the cheat sheet would open by itself.
      InstanceScope.INSTANCE.getNode("org.ruleproof.help").putBoolean("offered", true);
      new Thread(() -> runAndExit(Pattern.compile(pattern)), "Workbench tests").start();
    }
  }

  private static void runAndExit(Pattern names) {
    boolean passed = false;
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    try {
      TestExecutionSummary summary = run(names);
      summary.printFailuresTo(out, 12);
      out.printf(
          "Workbench tests: %d passed, %d failed, %d skipped%n",
          summary.getTestsSucceededCount(),
          summary.getTotalFailureCount(),
          summary.getTestsAbortedCount());
      passed = summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0;
    } catch (RuntimeException | LinkageError e) {
      e.printStackTrace(out);
    } finally {
      out.flush();
      Runtime.getRuntime().halt(passed ? 0 : 1);
    }
  }

  private static TestExecutionSummary run(Pattern names) {
    BundleWiring bundle = FrameworkUtil.getBundle(TestRunner.class).adapt(BundleWiring.class);
    Thread.currentThread().setContextClassLoader(bundle.getClassLoader());
    int ownAndNested = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    List<ClassSelector> classes =
        bundle.listResources("org/ruleproof", "*.class", ownAndNested).stream()
            .map(file -> file.replace(".class", "").replace('/', '.'))
            .filter(name -> names.matcher(name).find())
            .sorted()
            .map(DiscoverySelectors::selectClass)
            .toList();
    LauncherConfig config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build();
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create(config)
        .execute(LauncherDiscoveryRequestBuilder.request().selectors(classes).build(), listener);
    return listener.getSummary();
  }
}
