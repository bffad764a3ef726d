package org.ruleproof.ide.trial;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** A block that is being filled in, as a front end would. */
final class Tried {
  final LoadedFile file;
  final Block block;
  TrialAnswers answers = TrialAnswers.NONE;
  String language = "";

  Tried(LoadedFile file) {
    this.file = file;
    Document.Part part = file.document().parts().get(0);
    assertThat(part.blockers()).isEmpty();
    block = requireNonNull(part.block());
  }

  Tried(String rules) {
    this(Workspace.STANDARD.open(Path.of("tried.rules"), rules));
  }

  <T> T with(Function<Trial, T> question) {
    try (Trial trial = Trial.of(block, answers, language, Budget.STANDARD)) {
      return question.apply(trial);
    }
  }

  TrialSheet sheet() {
    return with(trial -> trial.sheet(trial.outlook()));
  }

  TrialRow row(String key) {
    return sheet().all().filter(row -> row.key().equals(key)).findFirst().orElseThrow();
  }

  List<String> messages(String key) {
    return row(key).messages().stream().map(TrialMessage::text).toList();
  }

  List<String> why(String key) {
    return with(
        trial -> {
          trial.outlook();
          return trial.why(key);
        });
  }

  Tried type(String key, String text) {
    answers = answers.with(key, text);
    return this;
  }

  Tried click(String key, String label) {
    TrialRow row = row(key);
    answers =
        answers.choosing(
            row,
            row.options().stream()
                .filter(option -> option.label().equals(label))
                .findFirst()
                .orElseThrow());
    return this;
  }

  Tried add(String group) {
    answers = answers.adding(row(group + "[+]"));
    return this;
  }

  /** All that a person reads: the verdict, then a line for each row. */
  String text() {
    TrialSheet sheet = sheet();
    return sheet.verdict().text() + "\n" + text(sheet.rows(), "");
  }

  static String text(List<TrialRow> rows, String indent) {
    StringBuilder text = new StringBuilder();
    for (TrialRow row : rows) {
      List<String> words =
          new ArrayList<>(List.of(row.kind() == TrialRow.Kind.TICK ? "" : row.label(), row.hint()));
      words.add(row.standing() == TrialRow.Standing.OPTIONAL ? "" : row.standing().name());
      if (row.options().isEmpty() && row.kind() != TrialRow.Kind.ADD) {
        words.add(row.value().isEmpty() ? row.placeholder() : "= " + row.value());
      }
      String box = row.kind() == TrialRow.Kind.ONE_OF ? "(%s) %s" : "[%s] %s";
      row.options()
          .forEach(
              option ->
                  words.add(
                      box.formatted(
                          option.selected() ? "x" : option.possible() ? " " : "-",
                          option.label())));
      row.messages().forEach(message -> words.add(message.tone() + ": " + message.text()));
      words.removeIf(String::isEmpty);
      text.append(indent)
          .append(String.join(" | ", words))
          .append('\n')
          .append(text(row.rows(), indent + "  "));
    }
    return text.toString();
  }

  /** The text of the file once the answers are an example in it. */
  String saved() {
    Edit edit = with(Trial::example).edit(file, block.name(), "tried").orElseThrow();
    return Edit.apply(file.document().source().text(), List.of(edit));
  }

  /** What a check says of the examples in a text, and its errors. */
  static List<String> failures(String rules) {
    return Uncached.findings(Workspace.STANDARD.open(Path.of("tried.rules"), rules).document())
        .stream()
        .filter(finding -> finding.code() == Code.FAILED_EXAMPLE || finding.code().stopsCommands())
        .map(Finding::message)
        .toList();
  }
}
