package org.ruleproof.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.workspace.Workspace;

/** Counts what {@code diff} said of many pairs, so that a test can see that it met each answer. */
public final class Verdicts {
  /** The relation {@code same}, with no change listed. */
  public static final String UNCHANGED = "unchanged";

  private final Map<String, Integer> counts = new TreeMap<>();

  /** {@link #UNCHANGED}, or else the relation. */
  public String note(Difference difference) {
    boolean unchanged = difference.equals(Difference.NONE);
    String verdict = unchanged ? UNCHANGED : difference.relation().id();
    counts.merge(verdict, 1, Integer::sum);
    return verdict;
  }

  public void assertEachWasMet(int times, String... verdicts) {
    if (Edits.seeds(1) > 1) {
      System.out.println(counts);
    }
    for (String verdict : verdicts) {
      assertThat(counts.getOrDefault(verdict, 0))
          .as("%s in %s", verdict, counts)
          .isGreaterThanOrEqualTo(times);
    }
  }

  /** Holds a relation to what each version accepts. It may differ in more than that. */
  public static <T> void assertRelation(String verdict, Set<T> older, Set<T> newer, String pair) {
    String found =
        Difference.Relation.of(!newer.containsAll(older), !older.containsAll(newer)).id();
    assertThat(found).as(pair).isEqualTo(verdict.equals(UNCHANGED) ? "same" : verdict);
  }

  /** Such as {@code looser: range age, added name}. */
  public static String brief(Difference difference) {
    return difference.changes().stream()
        .map(change -> " " + change.kind().id() + " " + change.subject())
        .collect(Collectors.joining(",", difference.relation().id() + ":", ""));
  }

  /** The text with each {@code from ==> to} of some edits, which {@code &&} parts. */
  public static String edited(String text, String edits) {
    String edited = text;
    for (String edit : edits.split(" && ", -1)) {
      String[] sides = edit.replace("\\n", "\n").split(" ?==> ?", -1);
      assertThat(edited).contains(sides[0]);
      edited = edited.replace(sides[0], sides[1]);
    }
    return edited;
  }

  /** The last block of a file, if it has a meaning. */
  public static Optional<Block> read(String file, String text) {
    Document document = Workspace.STANDARD.open(Path.of(file), text).document();
    boolean sound =
        document.basicFindings().stream().noneMatch(each -> each.code().stopsCommands());
    return sound
        ? Optional.ofNullable(document.parts().get(document.parts().size() - 1).block())
        : Optional.empty();
  }
}
