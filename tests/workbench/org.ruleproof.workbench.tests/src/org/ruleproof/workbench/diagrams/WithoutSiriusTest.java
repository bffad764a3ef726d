package org.ruleproof.workbench.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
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
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;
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
    AtlasFile file = stored();

    file("f.rules", "form F { input a, `b c`: text; exclude `b c` if a selected; }");
    Job.getJobManager().join(file, null);

    assertThat(file.load().getGraphs().get(0).getEdges())
        .map(edge -> edge.getKind() + " to " + edge.getTo().getLabel())
        .containsExactly("e-link to b c");
  }

  @Test
  void theStoredFilesFollowARename() throws Exception {
    AtlasFile file = stored();
    String session = "<a><model>%1$s.rulegraph</model><target href=\"%1$s.rulegraph#ar.F\"/></a>";
    file("f.rules.aird", session.formatted("f.rules"));
    AtlasFile renamed = new AtlasFile(project.getFile("g & h.rules"));

    file.rules().move(renamed.rules().getFullPath(), true, null);

    Ui.eventually(
        () ->
            assertThat(renamed.load().getGraphs())
                .flatMap(Graph::getNodes)
                .isNotEmpty()
                .allMatch(node -> node.getPlaces().get(0).getFile().equals("g & h.rules")));
    assertThat(project.getFile("g & h.rules.aird").readString())
        .isEqualTo(session.formatted("g%20&amp;%20h.rules"));
    assertThat(file.graphs().exists()).isFalse();
  }

  private AtlasFile stored() throws Exception {
    AtlasFile file =
        new AtlasFile(file("f.rules", "form F { input a, b: text; require b if a selected; }"));
    AtlasGraphs derived = file.derive(true, Cancellation.NEVER);
    Atlas atlas = GraphFactory.eINSTANCE.createAtlas();
    Captions captions = new Captions(String::length, 15);
    Atlases.merge(
        atlas,
        derived.draw(derived.starts(-1).get(0), Room.UNBOUNDED, captions).orElseThrow().graph());
    file.store(atlas);
    return file;
  }

  private static Optional<Shell> dialog() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getText().equals("Open in Sirius"))
        .findFirst();
  }
}
