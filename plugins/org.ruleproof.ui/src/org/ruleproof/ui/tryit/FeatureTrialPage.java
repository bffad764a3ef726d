package org.ruleproof.ui.tryit;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.equations.tables.Key;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.core.forms.model.Form;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Refinement;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.ValueWording;
import org.ruleproof.ide.trial.features.FeatureNode;
import org.ruleproof.ide.trial.features.FeatureSheet;
import org.ruleproof.ide.trial.features.FeatureState;
import org.ruleproof.ide.trial.features.FeatureTrial;

/** The configurator of a feature model. */
final class FeatureTrialPage implements TrialPage {
  private static final int REASON_HEIGHT = 84;

  private final Composite page;
  private final VerdictBar verdict;
  private final FeatureViewer features;
  private final Text reason;
  private final TrialWorker worker;
  private final KeptAnswers<Map<String, Value>> choices = new KeptAnswers<>(Map.of());
  private final List<IAction> actions =
      List.of(
          TrialPage.action("Load a Configuration...", "load", this::load),
          TrialPage.action("Save the Configuration...", "save", this::save),
          TrialPage.action("Clear the Choices", "clear", () -> replaceAnswers(Map.of(), "")));
  private @Nullable Key key;
  private @Nullable FeatureModel model;
  private @Nullable FeatureSheet sheet;

  /** Whether the tree is of another model than the last that was read, and so takes no click. */
  private boolean outdated = true;

  /** Only the worker touches it. */
  private @Nullable FeatureTrial trial;

  FeatureTrialPage(Composite parent) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    verdict = new VerdictBar(page, this::goToProblem, language -> {});
    features = new FeatureViewer(page);
    addLegend();
    reason = new Text(page, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .indent(8, 0)
        .hint(40, REASON_HEIGHT)
        .grab(true, false)
        .applyTo(reason);
    worker = new TrialWorker(page, this::pause);
    page.addListener(SWT.Dispose, event -> worker.stop(this::closeTrial));
    Tree tree = features.tree();
    new ReasonTip<>(tree, features::at, this::ask);
    tree.addListener(SWT.Selection, event -> explain());
    tree.addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            features.at(new Point(event.x, event.y)).ifPresent(this::click);
          }
        });
    tree.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            event.doit = false;
            features.selected().ifPresent(this::click);
          }
        });
  }

  private void addLegend() {
    GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite legend = new Composite(page, SWT.NONE);
    legend.setLayout(new RowLayout());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(legend);
    for (FeatureState state : EnumSet.complementOf(EnumSet.of(FeatureState.UNDECIDED))) {
      CLabel entry = new CLabel(legend, SWT.NONE);
      entry.setImage(FeatureLabels.icon(state, false));
      entry.setText(state.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }

  @Override
  public Control control() {
    return page;
  }

  @Override
  public void setFocus() {
    features.tree().setFocus();
  }

  @Override
  public List<IAction> actions() {
    return actions;
  }

  @Override
  public void show(Key latest, Block block, long delayMillis) {
    if (!latest.equals(key)) {
      sheet = null;
      features.clear();
      verdict.say("Working out what the model forces…");
    }
    key = latest;
    FeatureModel read = (FeatureModel) block;
    model = read;
    Budget budget = worker.restart();
    Map<String, Value> chosen = choices.of(latest);
    worker.run(
        delayMillis,
        () -> {
          closeTrial();
          trial = new FeatureTrial(read, budget);
          trial.restore(chosen);
          return trial.sheet();
        },
        this::show);
    outdated = true;
  }

  @Override
  public void pause(String why) {
    worker.restart();
    outdated = true;
    model = null;
    verdict.say(why);
  }

  @Override
  public void replaceAnswers(Map<String, Value> example, String subject) {
    if (key != null && model != null) {
      choices.put(key, example);
      show(key, model, 0);
    }
  }

  private void show(FeatureSheet latest) {
    sheet = latest;
    outdated = false;
    // A feature that is gone may come back with the next edit.
    Map<String, Value> kept = new LinkedHashMap<>(choices.of(requireNonNull(key)));
    latest.nodes().forEach(feature -> kept.remove(feature.name()));
    kept.putAll(latest.choices());
    choices.put(key, kept);
    features.show(latest);
    verdict.show(latest.verdict(), !latest.demands().isEmpty());
    explain();
  }

  private <T> void inTrial(Function<FeatureTrial, T> work, Consumer<T> then) {
    if (!outdated) {
      worker.run(0, () -> work.apply(requireNonNull(trial)), then);
    }
  }

  private void change(Consumer<FeatureTrial> change) {
    inTrial(
        own -> {
          change.accept(own);
          return own.sheet();
        },
        this::show);
  }

  private void click(FeatureNode feature) {
    FeatureState state = requireNonNull(sheet).state(feature);
    Type type = feature.type();
    if (type != null
        && state != FeatureState.UNSELECTED
        && (state != FeatureState.FORCED_OFF || feature.exclusive())) {
      page.getDisplay().asyncExec(() -> enterValue(feature, type));
    } else {
      change(own -> own.click(feature.index()));
    }
    if (state == FeatureState.OPEN) {
      features.expand(feature);
    }
  }

  private void enterValue(FeatureNode feature, Type type) {
    String expected = "Enter " + ValueWording.expected(type, Refinement.NONE);
    Value given = requireNonNull(sheet).choices().get(feature.name());
    InputDialog value =
        new InputDialog(
            page.getShell(),
            feature.name(),
            expected + ", or nothing to unselect the feature.",
            given == null ? "" : given.display(),
            text ->
                text.isEmpty() || FeatureTrial.parse(text, type).isPresent()
                    ? null
                    : expected + ".");
    if (value.open() == Window.OK) {
      String text = value.getValue();
      change(
          own ->
              FeatureTrial.parse(text, type)
                  .filter(any -> !text.isEmpty())
                  .ifPresentOrElse(
                      entered -> own.select(feature.index(), entered),
                      () -> own.click(feature.index())));
    }
  }

  private void ask(FeatureNode feature, Consumer<List<String>> answer) {
    if (sheet == null || outdated) {
      return;
    }
    List<String> demands = sheet.demandsOn(feature);
    if (sheet.state(feature).isForced()) {
      inTrial(
          own -> own.why(feature.index()),
          why -> answer.accept(Stream.concat(demands.stream(), why.stream()).toList()));
    } else {
      answer.accept(demands);
    }
  }

  /** Of the feature that is selected in the tree, for those who use the keyboard. */
  private void explain() {
    FeatureNode feature = features.selected().orElse(null);
    Consumer<List<String>> tell =
        lines -> {
          if (features.selected().equals(Optional.ofNullable(feature))) {
            reason.setText(
                lines.isEmpty()
                    ? "Click a feature, or press Space: once to select it, again to unselect it, and again to leave it open."
                    : String.join("\n", lines));
          }
        };
    if (feature == null) {
      tell.accept(List.of());
    } else {
      ask(feature, tell);
    }
  }

  private void goToProblem() {
    requireNonNull(sheet)
        .firstProblem()
        .ifPresent(
            feature -> {
              features.select(feature);
              features.expand(feature);
              explain();
            });
  }

  private void load() {
    if (!outdated) {
      Form form = requireNonNull(model).form();
      ConfigurationFiles.load(
          page.getShell(), requireNonNull(key).file(), form, read -> change(own -> own.load(read)));
    }
  }

  private void save() {
    inTrial(
        FeatureTrial::configuration,
        chosen -> ConfigurationFiles.save(page.getShell(), requireNonNull(key).file(), chosen));
  }

  private void closeTrial() {
    Optional.ofNullable(trial).ifPresent(FeatureTrial::close);
    trial = null;
  }
}
