package org.ruleproof.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.widgets.Display;
import org.ruleproof.diagrams.atlas.Address;
import org.ruleproof.diagrams.atlas.AtlasGraphs;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.atlas.Placement;
import org.ruleproof.diagrams.atlas.PlainWords;
import org.ruleproof.diagrams.drawing.LabelLayout;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;

/** Brings graphs into the open Sirius session of a rule file. It runs on the UI thread. */
record SessionUpdate(AtlasFile file, Sirius sirius) {
  private static final int LONGEST_TITLE = 60;

  /** Opens the diagram of an address as it was left, and tells whether there is one. */
  boolean reopen(Address address) {
    Optional<Graph> graph = sirius.hasModel() ? Atlases.find(atlas(), address) : Optional.empty();
    List<EObject> diagrams = graph.map(sirius::diagramsOf).orElse(List.of());
    if (diagrams.isEmpty()) {
      return false;
    }
    EObject diagram = diagrams.get(0);
    boolean wasShowing = sirius.isShowing(diagram);
    if (!wasShowing && new Notation(diagram).isBehind()) {
      update(List.of(EcoreUtil.copy(graph.get())));
    }
    sirius.editing(() -> sirius.openEditor(diagram));
    if (!wasShowing) {
      revealTop(diagram);
    }
    return true;
  }

  /** Opens a graph's diagram, arranged as it was drawn. */
  void open(AtlasGraphs.Drawing drawing) {
    sirius.editing(
        () -> {
          sirius.adopt(file.graphsUri());
          change(() -> Atlases.merge(atlas(), drawing.graph()));
          Graph graph = Atlases.find(atlas(), drawing.graph().getId()).orElseThrow();
          EObject diagram =
              sirius.diagramsOf(graph).stream()
                  .findFirst()
                  .orElseGet(() -> sirius.createDiagram(graph, title(graph)));
          change(
              () -> {
                sirius.refresh(diagram);
                new Notation(diagram).arrange(drawing.arrangement());
              });
          sirius.openEditor(diagram);
          revealTop(diagram);
        });
    finish();
  }

  /** Updates the graphs in place, so that what the person has arranged stays where it is. */
  void update(List<Graph> graphs) {
    List<EObject> remarked = new ArrayList<>();
    change(() -> graphs.forEach(graph -> update(graph, remarked)));
    finish();
    remarked.forEach(this::revealTop);
  }

  /** The addresses of the diagrams that are open. */
  List<Address> showing() {
    return atlas().getGraphs().stream()
        .filter(graph -> sirius.diagramsOf(graph).stream().anyMatch(sirius::isShowing))
        .map(Address::of)
        .toList();
  }

  /** Notes the diagrams that have something new to say above the picture. */
  private void update(Graph fresh, List<EObject> remarked) {
    Graph graph = Atlases.find(atlas(), fresh.getId()).orElse(null);
    if (graph == null) {
      return;
    }
    List<EObject> diagrams = sirius.diagramsOf(graph);
    if (graph.getLinks().isEmpty()
        || !(fresh.getNote().isEmpty() || fresh.getNote().equals(graph.getNote()))) {
      remarked.addAll(diagrams);
    }
    List<Notation.Memento> before =
        diagrams.stream().map(each -> new Notation(each).memento()).toList();
    Atlases.merge(atlas(), fresh);
    for (int i = 0; i < diagrams.size(); i++) {
      sirius.refresh(diagrams.get(i));
      Placement placement = new Placement(graph, EditorArea.captions(), before.get(i).boxes());
      new Notation(diagrams.get(i)).arrange(placement.after(before.get(i).texts()));
    }
  }

  /** Once the editor has laid its figures out. */
  private void revealTop(EObject diagram) {
    Display.getCurrent()
        .asyncExec(
            () -> new Notation(diagram).heading().ifPresent(top -> sirius.reveal(diagram, top)));
  }

  /** Undoing an update would make the diagram contradict the text, so the history ends here. */
  private void finish() {
    sirius.domain().getCommandStack().flush();
    sirius.save();
  }

  /** Sirius names a file after this when it exports the diagram, so there is no slash in it. */
  private static String title(Graph graph) {
    return LabelLayout.shortened(PlainWords.name(graph), LONGEST_TITLE).replace('/', '-');
  }

  private Atlas atlas() {
    Resource graphs = sirius.domain().getResourceSet().getResource(file.graphsUri(), true);
    return (Atlas) graphs.getContents().get(0);
  }

  private void change(Runnable work) {
    ChangeCommand command =
        new ChangeCommand(sirius.domain().getResourceSet()) {
          @Override
          protected void doExecute() {
            work.run();
          }
        };
    sirius.domain().getCommandStack().execute(command);
  }
}
