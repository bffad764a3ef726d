package org.ruleproof.workbench.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.sirius.AtlasFile;
import org.ruleproof.workbench.Ui;
import org.ruleproof.workbench.WorkbenchCase;

/** What the Sirius bundle does in a workbench that has no Sirius, as this one has not. */
class WithoutSiriusTest extends WorkbenchCase {
  @Test
  void theCommandSaysWhatToInstall() throws Exception {
    open(example("hidden-conflict.rules"));
    IHandlerService commands = PlatformUI.getWorkbench().getService(IHandlerService.class);
    Display.getDefault()
        .asyncExec(
            new FutureTask<>(() -> commands.executeCommand("org.ruleproof.sirius.open", null)));

    Ui.eventually(() -> assertThat(dialog()).isPresent());
    Ui.run(
        () -> {
          List<String> texts =
              Ui.widgets(dialog().get(), Label.class).stream().map(Label::getText).toList();
          dialog().get().close();
          assertThat(texts).anyMatch(text -> text.contains("org.eclipse.sirius.runtime.ide.ui"));
        });
  }

  @Test
  void storedGraphsFollowTheRulesWhenTheyAreSaved() throws Exception {
    IFile rules = file("f.rules", "form F { input a, b: text; require b if a selected; }");
    AtlasFile file = new AtlasFile(rules);
    AtlasGraphs derived = file.derive(Cancellation.NEVER);
    Atlas atlas = GraphFactory.eINSTANCE.createAtlas();
    Atlases.merge(atlas, derived.graph(derived.choices(-1).get(0), -1));

    file.store(atlas);

    file("f.rules", "form F { input a, `b c`: text; exclude `b c` if a selected; }");
    Job.getJobManager().join(file, null);

    assertThat(file.load().getGraphs().get(0).getEdges())
        .map(edge -> edge.getKind() + " to " + edge.getTo().getLabel())
        .containsExactly("e-link to b c");
  }

  private static Optional<Shell> dialog() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals("Open in Sirius"))
        .findFirst();
  }
}
