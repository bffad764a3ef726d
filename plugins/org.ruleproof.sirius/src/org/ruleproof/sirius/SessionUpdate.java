package org.ruleproof.sirius;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.swt.widgets.Display;
import org.ruleproof.diagrams.atlas.Atlases;
import org.ruleproof.diagrams.drawing.Layout;
import org.ruleproof.diagrams.graph.Atlas;
import org.ruleproof.diagrams.graph.Graph;
import org.ruleproof.diagrams.model.Graphs;

/** Brings graphs into the open Sirius session of a rule file. It runs on the UI thread. */
record SessionUpdate(AtlasFile file, Sirius sirius) {
  /** Opens a graph's diagram. One that is new is arranged as the layout says. */
  void open(Graph fresh, Layout layout) {
    sirius.editing(
        () -> {
          sirius.adopt(file.graphsUri());
          merge(List.of(fresh));
          Graph graph = Atlases.find(atlas(), fresh.getId()).orElseThrow();
          List<EObject> diagrams = sirius.diagramsOf(graph);
          if (diagrams.isEmpty()) {
            create(graph, layout);
          } else {
            sirius.openEditor(diagrams.get(0));
          }
        });
    sirius.save();
  }

  /** Updates the graphs in place, so that what the person has arranged stays where it is. */
  void update(List<Graph> graphs) {
    merge(graphs);
    sirius.save();
  }

  private void create(Graph graph, Layout layout) {
    // Sirius names a file after this when it exports the diagram, so there is no slash in it.
    EObject diagram = sirius.createDiagram(graph, Graphs.title(graph).replace('/', '-'));
    sirius.openEditor(diagram);
    // Opening has queued Sirius's own arrangement, which overlaps texts. This comes after it.
    Display.getCurrent()
        .asyncExec(
            () -> {
              change("Arrange", () -> new Notation(diagram).arrange(layout));
              sirius.save();
            });
  }

  private void merge(List<Graph> graphs) {
    Set<String> added = new HashSet<>();
    change(
        "Follow the rules",
        () -> graphs.forEach(graph -> added.addAll(Atlases.merge(atlas(), graph))));
    if (!added.isEmpty()) {
      List<EObject> diagrams =
          atlas().getGraphs().stream().flatMap(graph -> sirius.diagramsOf(graph).stream()).toList();
      change("Size new nodes", () -> diagrams.forEach(diagram -> new Notation(diagram).fit(added)));
    }
  }

  private Atlas atlas() {
    return (Atlas) resource().getContents().get(0);
  }

  private Resource resource() {
    return sirius.domain().getResourceSet().getResource(file.graphsUri(), true);
  }

  private void change(String name, Runnable work) {
    ChangeCommand command =
        new ChangeCommand(sirius.domain().getResourceSet()) {
          @Override
          protected void doExecute() {
            work.run();
          }
        };
    command.setLabel(name);
    sirius.domain().getCommandStack().execute(command);
  }
}
