package org.ruleproof.ui.presentation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.ide.navigation.Navigation;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;

/** Marks in the text: the uses of the name at the caret, and the rules that a finding cites. */
public final class TextAnnotations {
  public static final String OCCURRENCE = Plugin.ID + ".occurrence";
  public static final String CITED = Plugin.ID + ".cited";

  private record Mark(String type, Span place, String text) {}

  private final FollowedEditor editor;
  private final Layer occurrences = new Layer();
  private final Layer cited = new Layer();
  private final Layer underlines = new Layer();

  public TextAnnotations(FollowedEditor editor) {
    this.editor = editor;
  }

  /** Marks what belongs to the caret. While the text is being read, the marks stay as they are. */
  public void showAt(int caret) {
    editor.current().ifPresent(snapshot -> showAt(snapshot, caret));
  }

  /** Marks the rules that the findings cite, until the caret next moves. */
  public void cite(List<Finding> findings) {
    Source own = editor.current().map(snapshot -> snapshot.document().source()).orElse(null);
    cited.replace(
        findings.stream()
            .flatMap(
                finding ->
                    finding.because().stream()
                        .map(
                            cause ->
                                new Mark(CITED, cause.place(), "A cause of: " + finding.message())))
            .filter(mark -> mark.place().source() == own));
  }

  /** Underlines findings that have no markers, as in a file outside the workspace. */
  public void underline(List<Finding> findings) {
    String prefix = "org.eclipse.ui.workbench.texteditor.";
    underlines.replace(
        findings.stream()
            .map(
                finding ->
                    new Mark(
                        prefix + finding.severity().id(),
                        Markers.underlined(finding),
                        finding.message())));
  }

  private void showAt(Snapshot snapshot, int caret) {
    EditedFile file = snapshot.edited();
    List<Occurrence> uses = file == null ? List.of() : Navigation.occurrences(file, caret);
    occurrences.replace(
        uses.stream().map(use -> new Mark(OCCURRENCE, use.place(), use.symbol().toString())));
    cite(snapshot.findingsAt(caret));
  }

  /** Annotations that are replaced together. */
  private final class Layer {
    private List<Mark> marks = List.of();
    private Annotation[] annotations = {};

    void replace(Stream<Mark> next) {
      List<Mark> wanted = next.toList();
      if (wanted.equals(marks)
          || !(editor.viewer().getAnnotationModel() instanceof IAnnotationModelExtension model)) {
        return;
      }
      Map<Annotation, Position> added = new HashMap<>();
      for (Mark mark : wanted) {
        Span place = mark.place();
        added.put(
            new Annotation(mark.type(), false, Backticks.toQuotes(mark.text())),
            new Position(place.start(), place.end() - place.start()));
      }
      model.replaceAnnotations(annotations, added);
      annotations = added.keySet().toArray(Annotation[]::new);
      marks = wanted;
    }
  }
}
