package org.ruleproof.diagrams.browsing;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.diagrams.Diagrams;
import org.ruleproof.diagrams.builders.Diagnosis;
import org.ruleproof.diagrams.drawing.Legend;
import org.ruleproof.diagrams.drawing.Page;
import org.ruleproof.diagrams.drawing.Room;
import org.ruleproof.diagrams.drawing.Scene;

/** The pictures of a document's findings, for reports. */
public final class FindingPictures {
  /**
   * The width of a report's text. A taller picture would explain less than the list of rules does.
   */
  private static final Room ROOM = new Room(860, 1000, false);

  private final Document document;
  private final Browser browser = new Browser();
  private final IdentityHashMap<Document.Part, Diagnosis> diagnoses = new IdentityHashMap<>();

  public FindingPictures(Document document) {
    this.document = document;
  }

  /** Nothing, if the picture would have no edge. */
  public Optional<Scene> scene(Finding finding) {
    return document.parts().stream()
        .filter(part -> part.block() != null && Diagnosis.holds(document, part, finding))
        .findFirst()
        .map(
            part ->
                diagnoses.computeIfAbsent(
                    part, key -> Diagnosis.of(document, part, List.of(), false)))
        .map(
            diagnosis ->
                browser.picture(
                    diagnosis,
                    Request.of(Diagrams.kinds(diagnosis.block()).get(0)).explaining(finding),
                    ROOM,
                    Budget.STANDARD))
        .filter(picture -> !picture.graph().getEdges().isEmpty())
        .map(picture -> Page.of("", picture.scene(), Legend.of(picture.graph()), ""));
  }
}
