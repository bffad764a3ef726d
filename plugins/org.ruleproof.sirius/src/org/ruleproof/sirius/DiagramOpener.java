package org.ruleproof.sirius;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.diagrams.atlas.Address;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.explanations.FindingGraph;
import org.ruleproof.diagrams.graph.Element;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.graph.GraphFactory;
import org.ruleproof.diagrams.graph.GraphKind;

/**
 * Opens the diagrams of a rule file. It is made on the UI thread, and draws in a job. It does not
 * wait for the solver, whose findings an {@link AtlasUpdate} brings in later.
 */
final class DiagramOpener {
  private interface Work {
    void run(AtlasGraphs graphs, Cancellation cancellation) throws IOException, CoreException;
  }

  private final AtlasFile file;
  private final Display display = Display.getCurrent();
  private final Room room = EditorArea.room();
  private final Captions captions = EditorArea.captions();

  DiagramOpener(AtlasFile file) {
    this.file = file;
  }

  /** Opens the block at an offset, or asks which. */
  void start(int caret) {
    inJob(
        (graphs, cancellation) -> {
          List<Address> starts = graphs.starts(caret);
          Optional<Address> start = choose("Which block?", starts, Address::toString);
          if (start.isPresent()) {
            show(start.get(), graphs, cancellation);
          } else if (starts.isEmpty()) {
            tell(file.rules().getName() + " has no block that can be drawn. Fix its errors first.");
          }
        });
  }

  void open(Address address) {
    if (address.isAnyFinding()) {
      inJob((graphs, cancellation) -> showAnyFinding(address.block(), graphs, cancellation));
    } else if (!reopen(address)) {
      inJob((graphs, cancellation) -> draw(address, graphs, cancellation));
    }
  }

  /** What a double-click does. An element that leads to no diagram leads to its text. */
  void enter(Element element) {
    Graph graph = Atlases.graphOf(element);
    // The session's own graph is not for another thread to read.
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    copier.copy(graph);
    Element copy = (Element) Objects.requireNonNull(copier.get(element));
    inJob(
        (graphs, cancellation) -> {
          Optional<Address> target = graphs.entered(copy);
          if (target.isPresent()) {
            show(target.get(), graphs, cancellation);
          } else {
            display.asyncExec(() -> SourceText.reveal(file, copy));
          }
        });
  }

  /** Folds and arranges a diagram as if it were new. */
  void redraw(Address address) {
    inJob((graphs, cancellation) -> draw(address, graphs, cancellation));
  }

  private void showAnyFinding(String block, AtlasGraphs known, Cancellation cancellation)
      throws IOException, CoreException {
    AtlasGraphs graphs = known.findings(block).isEmpty() ? file.derive(true, cancellation) : known;
    Optional<Map.Entry<String, Finding>> chosen =
        choose(
            "Which finding?",
            List.copyOf(graphs.findings(block).entrySet()),
            each ->
                each.getValue().severity().id() + ": " + FindingGraph.sentence(each.getValue()));
    if (chosen.isPresent()) {
      show(Address.finding(block, chosen.get().getKey()), graphs, cancellation);
    }
  }

  private void show(Address address, AtlasGraphs graphs, Cancellation cancellation)
      throws IOException, CoreException {
    if (!display.syncCall(() -> reopen(address))) {
      draw(address, graphs, cancellation);
    }
  }

  private boolean reopen(Address address) {
    boolean isStored =
        file.session().exists() && file.graphs().exists() && session().reopen(address);
    if (isStored) {
      AtlasUpdate.afterOpening(file);
    }
    return isStored;
  }

  private void draw(Address address, AtlasGraphs known, Cancellation cancellation)
      throws IOException, CoreException {
    // A stored graph may show a finding that the solver has not yet found since Eclipse started.
    boolean needsSolver =
        address.kind() == GraphKind.FINDING
            && !known.findings(address.block()).containsKey(address.finding());
    Optional<AtlasGraphs.Drawing> drawing =
        (needsSolver ? file.derive(true, cancellation) : known).draw(address, room, captions);
    if (drawing.isEmpty()) {
      tell(file.rules().getName() + " has errors, or no longer holds this part.");
      return;
    }
    if (!file.graphs().exists()) {
      file.store(GraphFactory.eINSTANCE.createAtlas());
    }
    display.syncExec(() -> session().open(drawing.get()));
    AtlasUpdate.afterOpening(file);
  }

  private SessionUpdate session() {
    return new SessionUpdate(file, Sirius.open(file.sessionUri()));
  }

  private void inJob(Work work) {
    Job.create(
            "Drawing " + file.rules().getName(),
            monitor -> {
              try {
                work.run(file.derive(false, monitor::isCanceled), monitor::isCanceled);
                return Status.OK_STATUS;
              } catch (Cancelled cancelled) {
                return Status.CANCEL_STATUS;
              } catch (IOException | CoreException | SWTException failure) {
                return Status.error("Could not draw " + file.rules().getName(), failure);
              }
            })
        .schedule();
  }

  private <T> Optional<T> choose(String question, List<T> choices, Function<T, String> words) {
    if (choices.size() <= 1) {
      return choices.stream().findFirst();
    }
    return display.syncCall(
        () -> {
          ElementListSelectionDialog dialog =
              new ElementListSelectionDialog(
                  shell(),
                  LabelProvider.createTextProvider(i -> words.apply(choices.get((Integer) i))));
          dialog.setTitle(OpenInSirius.TITLE);
          dialog.setHelpAvailable(false);
          dialog.setMessage(question);
          dialog.setSize(100, 14);
          dialog.setElements(IntStream.range(0, choices.size()).boxed().toArray());
          return dialog.open() == Window.OK
              ? Optional.of(choices.get((Integer) dialog.getFirstResult()))
              : Optional.<T>empty();
        });
  }

  private void tell(String message) {
    display.asyncExec(() -> MessageDialog.openInformation(shell(), OpenInSirius.TITLE, message));
  }

  private static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
