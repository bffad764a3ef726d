package org.ruleproof.formats.xlsform;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.api.Filling;
import org.ruleproof.api.Form;
import org.ruleproof.api.Place;
import org.ruleproof.api.Question;
import org.ruleproof.api.RuleFile;
import org.ruleproof.api.Ruleproof;
import org.ruleproof.testing.Checkout;
import org.ruleproof.testing.Cli;
import org.ruleproof.testing.Workbooks;

/** The Java API and the dialogue judge a workbook by the rows above, as {@code status} does. */
class StatusAgreementTest {
  private static final Path EXAMPLE = Checkout.example("household-survey.xlsx");

  @Test
  void aDeadEndFurtherDownLeavesAChoiceFree() throws IOException {
    Form form = load(EXAMPLE);
    try (Filling filling = form.fill()) {
      filling.answer("consent", "yes");
      filling.answer("members", 1);
      assertThat(filling.status())
          .containsEntry("has_children.yes", Filling.Status.FREE)
          .containsEntry("at_school", Filling.Status.NEVER)
          .isEqualTo(command(EXAMPLE, form, filling));
      assertThat(filling.whyNever("has_children.yes")).isEmpty();
      assertThat(filling.whyNever("at_school").stream().map(Place::line)).contains(8);
    }
  }

  @Test
  void theDialogueTakesWhatStatusLeavesFreeAndNeedsNoNote(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("form.xls"),
        Workbooks.xls(
            """
            # survey
            type | name | label | constraint | required
            note | hello | Hello
            integer | most | Most
            integer | some | Some | . > 0 and . <= ${most} | yes
            """));
    Cli.Result run = Cli.in(folder).typing("", "0", "1").run("run", "form.xls");
    assertThat(run.screen()).containsPattern("Hello.*\\[optional]").contains("most = 0");
    assertThat(run.screen()).containsOnlyOnce("the rules do not allow that");
  }

  @Test
  void randomAnswersGiveOneStatus(@TempDir Path folder) throws IOException {
    Set<Filling.Status> met = EnumSet.noneOf(Filling.Status.class);
    for (int seed = 0; seed < 40; seed++) {
      Draft draft = RandomSurvey.of(seed);
      Path file = Files.write(folder.resolve(seed + ".xls"), Workbooks.xls(draft.workbook()));
      Random random = new Random(seed);
      Form form = load(file);
      try (Filling filling = form.fill()) {
        for (int round = 0; round < 4; round++) {
          Map<String, Filling.Status> status = filling.status();
          assertThat(status)
              .as("%s in\n%s", filling.values(), draft)
              .isEqualTo(command(file, form, filling));
          met.addAll(status.values());
          status.forEach(
              (name, each) ->
                  assertThat(each == Filling.Status.NEVER || filling.whyNever(name).isEmpty())
                      .as("%s in\n%s", name, draft)
                      .isTrue());
          answer(draft.lines.get(random.nextInt(draft.lines.size())), filling, random);
        }
      }
    }
    assertThat(met).contains(Filling.Status.ALWAYS, Filling.Status.NEVER, Filling.Status.FREE);
  }

  private static void answer(Draft.Line line, Filling filling, Random random) {
    if (!line.choices().isEmpty()) {
      filling.answer(line.name(), line.choices().get(random.nextInt(line.choices().size())));
    } else if (line.type().equals("integer")) {
      filling.answer(line.name(), random.nextInt(4));
    }
  }

  private static Form load(Path workbook) throws IOException {
    RuleFile file = new Ruleproof().load(workbook);
    return Form.of(file, file.blocks().get(0));
  }

  /** What the command says to the answers of a filling. With a conflict, all is never. */
  private static Map<String, Filling.Status> command(Path file, Form form, Filling filling) {
    List<Object> words = new ArrayList<>(List.of("status", file, "--format", "json"));
    Map<String, Object> values = filling.values();
    form.items().stream()
        .map(Question::name)
        .filter(values::containsKey)
        .forEach(name -> words.addAll(List.of("--set", name + "=" + values.get(name))));
    JsonObject json = Cli.atRoot().run(words.toArray()).json();
    Map<String, Filling.Status> status = new HashMap<>();
    if (!json.get("consistent").getAsBoolean()) {
      filling.status().keySet().forEach(name -> status.put(name, Filling.Status.NEVER));
    }
    for (String list : List.of("always", "never", "free")) {
      Filling.Status each = Filling.Status.valueOf(list.toUpperCase(Locale.ROOT));
      json.getAsJsonArray(list).forEach(name -> status.put(name.getAsString(), each));
    }
    return status;
  }
}
