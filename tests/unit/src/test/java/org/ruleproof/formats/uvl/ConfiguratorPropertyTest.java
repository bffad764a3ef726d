package org.ruleproof.formats.uvl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialMessage;
import org.ruleproof.ide.trial.features.FeatureSheet;
import org.ruleproof.ide.trial.features.FeatureState;
import org.ruleproof.ide.trial.features.FeatureTrial;
import org.ruleproof.io.configurations.Configuration;
import org.ruleproof.io.configurations.ConfigurationReader;
import org.ruleproof.io.configurations.ConfigurationWriter;
import org.ruleproof.io.files.FileAccess;
import org.ruleproof.workspace.Workspace;

/** The configurator against every product of small random models. */
class ConfiguratorPropertyTest {
  @Test
  void whatIsForcedIsWhatAllProductsShareAndSavingLosesNothing(@TempDir Path folder)
      throws IOException {
    Set<FeatureState> seen = EnumSet.noneOf(FeatureState.class);
    for (int seed = 0; seed < 300; seed++) {
      RandomModel random = new RandomModel(seed);
      String text = String.join("\n", random.lines) + "\n";
      FeatureModel model =
          (FeatureModel)
              Workspace.STANDARD.open(Path.of("m.uvl"), text).document().parts().get(0).block();
      List<Integer> products =
          IntStream.range(0, 1 << RandomModel.SIZE)
              .filter(
                  set ->
                      Stream.concat(random.tree.stream(), random.constraints.stream())
                          .allMatch(rule -> rule.test(set)))
              .boxed()
              .toList();
      Random clicks = new Random(seed);
      try (FeatureTrial trial = new FeatureTrial(model, Budget.STANDARD)) {
        for (int click = 0; click < 12; click++) {
          trial.click(clicks.nextInt(RandomModel.SIZE));
          FeatureSheet sheet = trial.sheet();
          compare(sheet, products, trial, text);
          seen.addAll(sheet.states());
        }
        Configuration saved = trial.configuration();
        for (String extension : List.of(ConfigurationWriter.extensionFor(saved), ".xml", ".json")) {
          Path file = folder.resolve("saved" + extension);
          ConfigurationWriter.write(file, saved);
          try (FeatureTrial again = new FeatureTrial(model, Budget.STANDARD)) {
            again.load(
                ConfigurationReader.read(file, model.form(), FileAccess.DISK, Budget.STANDARD));
            assertThat(again.sheet().states())
                .as(text + extension)
                .isEqualTo(trial.sheet().states());
          }
        }
      }
    }
    assertThat(seen)
        .containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(FeatureState.UNDECIDED)));
  }

  private static void compare(
      FeatureSheet sheet, List<Integer> products, FeatureTrial trial, String text) {
    String context = text + sheet.choices();
    if (products.isEmpty()) {
      assertThat(sheet.verdict().text()).as(context).startsWith("The model has no valid product.");
      return;
    }
    List<Integer> left =
        products.stream()
            .filter(
                set ->
                    sheet.choices().entrySet().stream()
                        .allMatch(
                            choice ->
                                RandomModel.has(set, Integer.parseInt(choice.getKey().substring(1)))
                                    == (choice.getValue() == Value.TRUE)))
            .toList();
    assertThat(left).as(context).isNotEmpty();
    int on = 0;
    for (int index = 0; index < RandomModel.SIZE; index++) {
      int feature = index;
      long having = left.stream().filter(set -> RandomModel.has(set, feature)).count();
      boolean chosen = sheet.choices().containsKey("F" + feature);
      FeatureState expected =
          having == left.size()
              ? chosen ? FeatureState.SELECTED : FeatureState.FORCED_ON
              : having > 0
                  ? FeatureState.OPEN
                  : chosen ? FeatureState.UNSELECTED : FeatureState.FORCED_OFF;
      assertThat(sheet.states().get(feature)).as(context).isEqualTo(expected);
      assertThat(trial.why(feature).stream().anyMatch(line -> line.contains("is forced")))
          .as(context)
          .isEqualTo(expected.isForced());
      on |= expected.isOn() ? 1 << feature : 0;
    }
    assertThat(sheet.verdict().tone() == TrialMessage.Tone.VALID)
        .as(context)
        .isEqualTo(left.contains(on));
  }
}
