package org.ruleproof.formats.xlsform;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.blocks.Difference;
import org.ruleproof.formats.xlsform.Draft.Line;
import org.ruleproof.testing.Edits;
import org.ruleproof.testing.Verdicts;

/** What {@code diff} says of a random workbook and an edit of it, JavaRosa's data bears out. */
class SurveyPromiseTest {
  /** On the lines of {@link #cells}. */
  private static final Edits EDITS =
      new Edits(
          """
          ~>~ ==> ~>=~
          ~!=~ ==> ~=~
          'a' ==> 'b'
          (?<=[ (;])[01](?=[ ,);]) ==> 2
          (\\$\\{\\w+}) > (\\d) ==> $2 < $1
          (\\$\\{\\w+}) = ('\\w') ==> $2 = $1
          (?<=;)([^ ;]+) \\+ ([^ ;]+)(?=;) ==> $2 + $1
          if\\(([^,]+), ([^,]+), ([^,)]+)\\) ==> if(not($1), $3, $2)
          if\\(([^,]+), ([^,]+), ([^,)]+)\\) ==> if($1, $3, $2)
          (calculate;[^;]*;[^;]*;[^;]*;\\w+;)([^;]+) ==> $1$2 + 0
          (calculate;[^;]*;[^;]*;[^;]*;\\w+;)([^;]+) ==> $1if($2, 1, 0)
          (calculate;[^;]*;)[^;]+ ==> $1
          ;true; ==> ;false;
          ;false; ==> ;true;
          """);

  @Test
  void submissionsBearOutTheRelation() {
    Verdicts verdicts = new Verdicts();
    for (int seed = 0; seed < Edits.seeds(80); seed++) {
      Draft before = RandomSurvey.of(seed);
      Draft after = withCells(before, EDITS.apply(cells(before), seed));
      Difference difference =
          Surveys.form(after.workbook())
              .since(Surveys.form(before.workbook()), DiffOptions.STANDARD)
              .orElseThrow();
      String verdict = verdicts.note(difference);
      if (!verdict.equals("undecided")) {
        Verdicts.assertRelation(
            verdict, submissions(before), submissions(after), before + "" + after + difference);
      }
    }
    verdicts.assertEachWasMet(3, Verdicts.UNCHANGED, "stricter", "looser", "different");
  }

  private static String cells(Draft draft) {
    return draft.lines.stream()
        .map(
            line ->
                String.join(
                    ";",
                    line.type(),
                    line.name(),
                    line.relevant(),
                    line.constraint(),
                    "" + line.required(),
                    line.calculation(),
                    line.filter()))
        .collect(Collectors.joining("\n"));
  }

  private static Draft withCells(Draft draft, String text) {
    Draft edited = new Draft();
    for (String line : text.lines().toList()) {
      String[] cells = line.split(";", -1);
      List<String> choices = draft.lines.get(edited.lines.size()).choices();
      edited.add(
          new Line(
              cells[0],
              cells[1],
              choices,
              cells[2],
              cells[3],
              cells[4].equals("true"),
              cells[5],
              cells[6]));
    }
    return edited;
  }

  private static Set<List<String>> submissions(Draft draft) {
    Set<List<String>> all = new HashSet<>();
    fill(new Collect(draft), draft.lines, List.of(), all);
    return all;
  }

  /** Each row reads only those above it. A note that is shown may be read or not. */
  private static void fill(
      Collect device, List<Line> rest, List<String> data, Set<List<String>> all) {
    if (rest.isEmpty()) {
      all.add(data);
      return;
    }
    Line line = rest.get(0);
    Consumer<String> goOn =
        value ->
            fill(
                device,
                rest.subList(1, rest.size()),
                Stream.concat(data.stream(), Stream.of(value)).toList(),
                all);
    if (line.type().endsWith("group") || !device.isRelevant(line.name())) {
      goOn.accept("");
    } else if (line.type().equals("calculate")) {
      goOn.accept(device.submitted(line.name()));
    } else if (line.type().equals("note")) {
      (line.required() ? List.<String>of() : List.of("", "read")).forEach(goOn);
    } else {
      for (List<String> answer : RandomSurvey.answers(line)) {
        if (device.answer(line, answer)) {
          goOn.accept(String.join(" ", answer));
        }
      }
      device.force(line, List.of());
    }
  }
}
