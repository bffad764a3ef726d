package org.ruleproof.ide.comparing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Difference.Relation;
import org.ruleproof.core.blocks.Document.Part;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.ide.comparing.BlockComparison.Citation;
import org.ruleproof.ide.comparing.BlockComparison.Item;
import org.ruleproof.reports.DiffReport;
import org.ruleproof.reports.EvidenceWording;
import org.ruleproof.reports.Excerpt;

/** Words what a comparison found, with the places in the old file and the new. */
record ComparisonWording(ComparedFile older, ComparedFile newer) {
  BlockComparison told(String title, Difference difference, Block was, Block now) {
    List<SubjectPlaces> sides = List.of(new SubjectPlaces(was), new SubjectPlaces(now));
    List<Item> items = new ArrayList<>();
    for (DiffReport.Entry entry : DiffReport.entries(difference)) {
      Difference.Example example = entry.example();
      Stream<Cause> causes =
          example != null && !example.refusals().isEmpty()
              ? example.refusals().stream()
              : placesOf(entry.subject(), sides);
      items.add(
          new Item(
              entry.sentence(),
              example == null ? "" : EvidenceWording.example(example.answers()),
              causes.map(this::cite).distinct().toList()));
    }
    difference.undecided().forEach(open -> items.add(item("Undecided: ", open)));
    for (Block side : List.of(was, now)) {
      if (side instanceof FormBlock form) {
        form.passedOver().forEach(error -> items.add(item("Taken for an unknown value: ", error)));
      }
    }
    return new BlockComparison(
        title, difference.relation(), DiffReport.headline(difference), items);
  }

  /** What reads the same on both sides is cited once, in the new file. */
  private static Stream<Cause> placesOf(String subject, List<SubjectPlaces> sides) {
    List<Cause> now = sides.get(1).of(subject).stream().toList();
    return Stream.concat(
        sides.get(0).of(subject).stream()
            .filter(was -> now.stream().noneMatch(each -> each.text().equals(was.text()))),
        now.stream());
  }

  BlockComparison alone(Part part, String side) {
    Span start = part.block() == null ? part.extent() : part.block().place();
    Item item =
        new Item(
            "Only the " + side + " file has it.", "", List.of(cite(SubjectPlaces.withLine(start))));
    String summary = side.equals("new") ? "different: it is new" : "different: it is gone";
    return new BlockComparison(part.name(), Relation.DIFFERENT, summary, List.of(item));
  }

  BlockComparison blocked(String title, List<Finding> errors) {
    List<Item> items = errors.stream().map(error -> item("Error: ", error)).distinct().toList();
    return new BlockComparison(
        title, Relation.UNDECIDED, "not compared: errors are in the way", items);
  }

  private Item item(String lead, Finding finding) {
    return new Item(
        lead + finding.message() + ".", "", List.of(cite(SubjectPlaces.withLine(finding.place()))));
  }

  private Citation cite(Cause cause) {
    Span place = cause.place();
    Path file = SourcePaths.fileOf(place);
    Optional<ComparedFile> side =
        Stream.of(older, newer).filter(each -> each.path().equals(file)).findFirst();
    String name =
        side.map(each -> each.equals(older) ? "old" : "new")
            .orElse(String.valueOf(file.getFileName()));
    String line = place.source().cell().map(Source.Cell::inWords).orElse("line " + place.line());
    boolean isRevision = side.filter(each -> each.revision() != null).isPresent();
    return new Citation(
        name + ", " + line,
        Excerpt.of(cause).strip().replaceFirst(" +//", " //"),
        isRevision ? null : place);
  }
}
