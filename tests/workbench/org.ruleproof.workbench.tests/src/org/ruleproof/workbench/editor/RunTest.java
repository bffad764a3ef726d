package org.ruleproof.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.launch.RunShortcut;
import org.ruleproof.workbench.Ui;

/** Run As runs the block under the caret into a console. */
class RunTest extends EditorCase {
  @AfterEach
  void forgetLaunches() throws Exception {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    manager.removeLaunches(manager.getLaunches());
    for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
      configuration.delete();
    }
  }

  @Test
  void aPackageAsksInTheConsole() throws Exception {
    IProcess process =
        run("package A { x = 1; }\npackage B { input n: integer; double = 2 * n; }\n", "double");
    Ui.eventually(() -> assertThat(console(process)).contains("n"));

    process.getStreamsProxy().write("21\n");

    Ui.eventually(() -> assertThat(console(process)).contains("double = 42"));
  }

  @Test
  void aRunCanBeStoppedAtAPrompt() throws Exception {
    IProcess process = run("package B { input n: integer; double = 2 * n; }\n", "double");
    Ui.eventually(() -> assertThat(console(process)).contains("n"));

    process.terminate();

    Ui.eventually(() -> assertThat(process.isTerminated()).isTrue());
  }

  @Test
  void aDataFlowDiagramRunsToItsEnd() throws Exception {
    IProcess process = run(example("bounded-buffer.rules").readString(), "dataflow");

    Ui.eventually(() -> assertThat(process.isTerminated()).isTrue());
    assertThat(process.getExitValue()).isZero();
    Ui.eventually(() -> assertThat(console(process)).isNotBlank());
  }

  @Test
  void aTableIsReadInTheEncodingOfItsProperties() throws Exception {
    file("t.csv", "city,rate\nМосква,7\n".getBytes("windows-1251"))
        .setCharset("windows-1251", null);
    IProcess process =
        run(
            "package P { table rate(text): integer from \"t.csv\"; due = rate(\"Москва\"); }",
            "due");

    Ui.eventually(() -> assertThat(console(process)).contains("due = 7"));
  }

  private IProcess run(String text, String caret) throws Exception {
    FollowedEditor editor = edit(text);
    caretAt(editor, caret);
    Ui.run(() -> new RunShortcut().launch(editor, ILaunchManager.RUN_MODE));
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    Ui.eventually(() -> assertThat(manager.getProcesses()).hasSize(1));
    return manager.getProcesses()[0];
  }

  private static String console(IProcess process) {
    return DebugUITools.getConsole(process) instanceof TextConsole console
        ? console.getDocument().get()
        : "";
  }
}
