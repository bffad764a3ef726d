package org.ruleproof.ui.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.ruleproof.core.findings.Source;
import org.ruleproof.ide.presentation.Fold;

/** Keeps the folds of a viewer in step with its text. A fold that is still there stays as it is. */
public final class TextFolding {
  private TextFolding() {}

  public static void show(ProjectionViewer viewer, List<Fold> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted =
        folds.stream().map(TextFolding::wholeLines).collect(Collectors.toCollection(HashSet::new));
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            old -> {
              if (!wanted.remove(model.getPosition(old))) {
                gone.add(old);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }

  private static Position wholeLines(Fold fold) {
    Source source = fold.extent().source();
    int start = source.line(fold.extent().line()).start();
    int end =
        fold.lastLine() < source.lineCount()
            ? source.line(fold.lastLine() + 1).start()
            : source.text().length();
    return new Position(start, end - start);
  }
}
