package org.ruleproof.formats.xlsform;

import java.io.StringReader;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.javarosa.core.model.FormDef;
import org.javarosa.core.model.FormIndex;
import org.javarosa.core.model.SelectChoice;
import org.javarosa.core.model.data.DateData;
import org.javarosa.core.model.data.DecimalData;
import org.javarosa.core.model.data.IAnswerData;
import org.javarosa.core.model.data.IntegerData;
import org.javarosa.core.model.data.MultipleItemsData;
import org.javarosa.core.model.data.SelectOneData;
import org.javarosa.core.model.data.StringData;
import org.javarosa.core.model.data.helper.Selection;
import org.javarosa.core.model.instance.InstanceInitializationFactory;
import org.javarosa.core.model.instance.TreeReference;
import org.javarosa.form.api.FormEntryController;
import org.javarosa.form.api.FormEntryModel;
import org.javarosa.model.xform.XPathReference;
import org.javarosa.xform.parse.XFormParser;
import org.javarosa.xform.util.XFormAnswerDataSerializer;
import org.ruleproof.core.values.Value;

/**
 * The oracle: a draft, filled in JavaRosa. An answer is a list: empty, of choices' names, or of one
 * number, date or text.
 */
final class Collect {
  private final FormDef form;
  private final FormEntryModel model;
  private final FormEntryController controller;
  private final Map<String, TreeReference> references = new HashMap<>();
  private final Map<TreeReference, FormIndex> questions = new HashMap<>();

  Collect(Draft draft) {
    try {
      form = new XFormParser(new StringReader(draft.xform())).parse();
    } catch (XFormParser.ParseException bad) {
      throw new AssertionError(draft.xform(), bad);
    }
    form.initialize(true, new InstanceInitializationFactory());
    model = new FormEntryModel(form);
    controller = new FormEntryController(model);
    draft
        .paths()
        .forEach(
            (name, path) -> references.put(name, XPathReference.getPathExpr(path).getReference()));
    for (FormIndex at = model.incrementIndex(FormIndex.createBeginningOfFormIndex());
        at.isInForm();
        at = model.incrementIndex(at)) {
      questions.put(at.getReference().genericize(), at);
    }
  }

  boolean isRelevant(String name) {
    return form.getMainInstance().resolveReference(references.get(name)).isRelevant();
  }

  /** As a submission holds it. */
  String submitted(String name) {
    IAnswerData value = form.getMainInstance().resolveReference(references.get(name)).getValue();
    return value == null
        ? ""
        : String.valueOf(new XFormAnswerDataSerializer().serializeAnswerData(value));
  }

  List<String> offered(Draft.Line line) {
    return line.choices().isEmpty()
        ? List.of()
        : model.getQuestionPrompt(index(line)).getSelectChoices().stream()
            .map(SelectChoice::getValue)
            .toList();
  }

  /** Stores an answer, whatever the constraint says. */
  void force(Draft.Line line, List<?> answer) {
    controller.saveAnswer(index(line), data(line, answer), true);
  }

  /** Gives an answer as a person would, and tells whether it is accepted. */
  boolean answer(Draft.Line line, List<?> answer) {
    return (line.choices().isEmpty() || offered(line).containsAll(answer))
        && controller.answerQuestion(index(line), data(line, answer), true)
            == FormEntryController.ANSWER_OK;
  }

  /** Fills the form with an example's answers, as far as the first row that does not take them. */
  Optional<Draft.Line> firstRefusal(Draft draft, Map<String, Value> answers) {
    for (Draft.Line line : draft.lines) {
      if (Set.of("begin group", "end group", "calculate").contains(line.type())) {
        continue;
      }
      List<String> answer =
          line.choices().isEmpty()
              ? Stream.ofNullable(answers.get(line.name())).map(Value::display).toList()
              : line.choices().stream()
                  .filter(choice -> answers.containsKey(line.name() + "." + choice))
                  .toList();
      if (isRelevant(line.name()) ? !answer(line, answer) : !answer.isEmpty()) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  private FormIndex index(Draft.Line line) {
    return questions.get(references.get(line.name()).genericize());
  }

  private static IAnswerData data(Draft.Line line, List<?> answer) {
    if (answer.isEmpty()) {
      return null;
    }
    String first = answer.get(0).toString();
    return switch (line.type()) {
      case "select_one" -> new SelectOneData(new Selection(first));
      case "select_multiple" ->
          new MultipleItemsData(answer.stream().map(name -> new Selection((String) name)).toList());
      case "integer" -> new IntegerData(Integer.parseInt(first));
      case "decimal" -> new DecimalData(Double.parseDouble(first));
      case "date" ->
          new DateData(
              Date.from(LocalDate.parse(first).atStartOfDay(ZoneId.systemDefault()).toInstant()));
      default -> new StringData(first);
    };
  }
}
