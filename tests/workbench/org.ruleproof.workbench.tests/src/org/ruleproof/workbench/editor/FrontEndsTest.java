package org.ruleproof.workbench.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.junit.jupiter.api.Test;
import org.ruleproof.api.Filling;
import org.ruleproof.api.Form;
import org.ruleproof.api.RuleFile;
import org.ruleproof.api.Ruleproof;
import org.ruleproof.cli.Main;
import org.ruleproof.cli.invocation.ProcessContext;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.reports.TerminalStyle;
import org.ruleproof.ui.builder.Markers;
import org.ruleproof.ui.builder.RulesNature;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.workbench.OpenWorkbook;
import org.ruleproof.workbench.Ui;
import org.ruleproof.workspace.Formats;

/** The command line, the Java API, the language server and Eclipse give the same answers. */
class FrontEndsTest extends EditorCase {
  private static final Path ROOT = Path.of(System.getProperty("ruleproof.root"));
  private static final List<String> SEVERITIES = List.of("error", "warning", "info");

  private record Answer(int line, String severity, String code, String message) {
    /** Eclipse shows quotation marks where the others have backticks. */
    Answer {
      message = Backticks.toQuotes(message);
    }
  }

  @Test
  void onEveryExampleOfEveryFormat() throws Exception {
    List<IFile> files = copy(ROOT.resolve("examples"));
    assertThat(files).extracting(IFile::getFileExtension).containsAll(Formats.extensions());
    requireAgreement(files);
  }

  @Test
  void onEveryRealWorkbook() throws Exception {
    requireAgreement(copy(data("xlsform")));
  }

  @Test
  void onRealFeatureModels() throws Exception {
    List<IFile> files = new ArrayList<>();
    for (String name : List.of("axtls.uvl", "berkeleydb.uvl", "pc-richmond.uvl")) {
      files.add(file(name, Files.readAllBytes(data("uvl").resolve(name))));
    }
    requireAgreement(files);
  }

  @Test
  void onWhatIsStillPossibleInAWorkbook() throws Exception {
    Path path = ROOT.resolve("examples/household-survey.xlsx");
    JsonObject command = command("status", path, "--set", "consent=yes", "--set", "members=1");
    RuleFile file = new Ruleproof().load(path);
    try (Filling filling = Form.of(file, file.blocks().get(0)).fill()) {
      filling.answer("consent", "yes");
      filling.answer("members", 1);
      Map<String, Filling.Status> status = filling.status();
      for (String group : List.of("always", "never", "free")) {
        assertThat(status.keySet())
            .filteredOn(item -> status.get(item).name().equalsIgnoreCase(group))
            .as(group)
            .containsExactlyElementsOf(
                command.getAsJsonArray(group).asList().stream()
                    .map(JsonElement::getAsString)
                    .toList());
      }
    }
  }

  private void requireAgreement(List<IFile> files) throws Exception {
    RulesNature.set(project, true);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    int findings = 0;
    try (LanguageServerProcess server = new LanguageServerProcess()) {
      for (IFile file : files) {
        Path path = file.getLocation().toPath();
        List<Answer> expected = untimed(ofCommandLine(path));
        findings += expected.size();
        assertThat(untimed(ofApi(path))).as("the API on %s", path).isEqualTo(expected);
        assertThat(untimed(ofServer(server, path)))
            .as("the language server on %s", path)
            .isEqualTo(expected);
        assertThat(untimed(ofMarkers(file)))
            .as("the builder on %s", path)
            .containsExactlyInAnyOrderElementsOf(expected);
        requireInEditor(file, expected);
      }
    }
    assertThat(findings).isPositive();
  }

  /** Opens it as a double click does, which takes the markers over from the builder. */
  private static void requireInEditor(IFile file, List<Answer> expected) throws Exception {
    file.deleteMarkers(Markers.TYPE, true, 0);
    Function<String, List<?>> shown = openShowing(file);
    Ui.eventually(
        () -> {
          List<Answer> marked = ofMarkers(file);
          assertThat(untimed(marked))
              .as("the editor of %s", file)
              .containsExactlyInAnyOrderElementsOf(expected);
          for (String severity : SEVERITIES) {
            assertThat(shown.apply(severity))
                .as("each %s shown in %s", severity, file)
                .hasSameSizeAs(
                    marked.stream().filter(each -> each.severity.equals(severity)).toList());
          }
        });
    Ui.run(() -> Ui.page().closeAllEditors(false));
  }

  /** For each severity, what is underlined in a text, or marked on the cells of a workbook. */
  private static Function<String, List<?>> openShowing(IFile file) throws Exception {
    if (Formats.isText(file.getLocation().toPath())) {
      FollowedEditor editor = edit(file);
      return severity -> annotated(editor, severity);
    }
    OpenWorkbook workbook = OpenWorkbook.of(file);
    return severity -> {
      CellFindings findings = workbook.grid().findings();
      return findings.grid().find("").stream()
          .flatMap(cell -> findings.at(cell).stream())
          .filter(finding -> finding.severity().id().equals(severity))
          .toList();
    };
  }

  /** Whether the solver runs out of time depends on the moment, and not on who asks. */
  private static List<Answer> untimed(List<Answer> answers) {
    return answers.stream()
        .filter(each -> !(each.code.equals("undecided") && each.message.contains("solver-time")))
        .toList();
  }

  private static List<Answer> ofCommandLine(Path file) {
    return objects(command("check", file).getAsJsonArray("findings"))
        .map(
            finding ->
                new Answer(
                    finding.get("line").getAsInt(),
                    finding.get("severity").getAsString(),
                    finding.get("code").getAsString(),
                    finding.get("message").getAsString()))
        .toList();
  }

  private static List<Answer> ofApi(Path file) throws Exception {
    return new Ruleproof()
        .load(file).check().stream()
            .map(
                finding ->
                    new Answer(
                        finding.place().line(),
                        finding.severity().name().toLowerCase(Locale.ROOT),
                        finding.code(),
                        finding.message()))
            .toList();
  }

  private static List<Answer> ofServer(LanguageServerProcess server, Path file) throws Exception {
    return objects(server.diagnostics(file, new String(Files.readAllBytes(file), UTF_8)))
        .map(
            diagnostic ->
                new Answer(
                    diagnostic
                            .getAsJsonObject("range")
                            .getAsJsonObject("start")
                            .get("line")
                            .getAsInt()
                        + 1,
                    SEVERITIES.get(diagnostic.get("severity").getAsInt() - 1),
                    diagnostic.get("code").getAsString(),
                    diagnostic.get("message").getAsString().lines().findFirst().orElseThrow()))
        .toList();
  }

  private static List<Answer> ofMarkers(IFile file) throws Exception {
    return Stream.of(file.findMarkers(Markers.TYPE, true, 0))
        .map(
            marker ->
                new Answer(
                    marker.getAttribute(IMarker.LINE_NUMBER, 0),
                    SEVERITIES.get(
                        IMarker.SEVERITY_ERROR - marker.getAttribute(IMarker.SEVERITY, 0)),
                    marker.getAttribute(Markers.CODE, ""),
                    marker.getAttribute(IMarker.MESSAGE, "")))
        .toList();
  }

  private static JsonObject command(String name, Path file, String... options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> words = new ArrayList<>(List.of(name, file.toString(), "--format", "json"));
    words.addAll(List.of(options));
    Main.run(
        words,
        new ProcessContext(
            InputStream.nullInputStream(),
            out,
            System.err,
            ROOT,
            false,
            TerminalStyle.NONE,
            Cancellation.NEVER,
            any -> Optional.empty()));
    return JsonParser.parseString(out.toString(UTF_8)).getAsJsonObject();
  }

  private static Stream<JsonObject> objects(JsonArray array) {
    return array.asList().stream().map(JsonElement::getAsJsonObject);
  }

  /** Copies a folder's files into the project, and gives those that hold rules. */
  private List<IFile> copy(Path folder) throws Exception {
    List<IFile> files = new ArrayList<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path path : all.filter(Files::isRegularFile).sorted().toList()) {
        IFile copy = file(path.getFileName().toString(), Files.readAllBytes(path));
        if (Formats.isKnown(path)) {
          files.add(copy);
        }
      }
    }
    return files;
  }
}
