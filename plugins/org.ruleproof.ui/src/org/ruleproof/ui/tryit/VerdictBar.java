package org.ruleproof.ui.tryit;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.ide.Backticks;
import org.ruleproof.ide.trial.TrialMessage;
import org.ruleproof.ide.trial.TrialMessage.Tone;

/** Stays above what scrolls: the title, whether the answers are valid, and a way to the problem. */
final class VerdictBar {
  private static final int MOST_LINES = 7;

  private final Composite bar;
  private final Label title;
  private final Combo languages;
  private final Label verdict;
  private final Link problem;

  VerdictBar(Composite grid, Runnable toProblem, Consumer<String> languageChosen) {
    bar = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(8, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    title = TrialLooks.wrapping(bar, 1);
    title.setFont(JFaceResources.getBannerFont());
    languages = new Combo(bar, SWT.READ_ONLY);
    languages.setToolTipText("Language");
    languages.addListener(SWT.Selection, event -> languageChosen.accept(languages.getText()));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(languages);
    verdict = TrialLooks.wrapping(bar, 1);
    problem = TrialLooks.link(bar, "Go to the first", toProblem);
    GridDataFactory.fillDefaults().applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
    showTitle("", List.of(), "");
    show(new TrialMessage(Tone.INFO, ""), false);
  }

  void showTitle(String words, List<String> offered, String language) {
    TrialLooks.say(title, words);
    title.setForeground(TrialLooks.text(bar));
    if (!offered.equals(List.of(languages.getItems()))) {
      languages.setItems(offered.toArray(String[]::new));
    }
    languages.select(Math.max(0, offered.indexOf(language)));
    TrialLooks.setShown(languages, !offered.isEmpty());
    ((GridData) title.getLayoutData()).horizontalSpan = offered.isEmpty() ? 2 : 1;
  }

  void show(TrialMessage message, boolean hasProblem) {
    TrialLooks.say(
        verdict,
        sign(message.tone()) + ReasonTip.atMost(MOST_LINES, message.text().lines().toList()));
    verdict.setForeground(TrialLooks.colour(message.tone(), bar));
    TrialLooks.setShown(problem, hasProblem);
    ((GridData) verdict.getLayoutData()).horizontalSpan = hasProblem ? 1 : 2;
    bar.getParent().layout(new Control[] {title, verdict});
  }

  /** Words of Ruleproof's own, in place of a verdict. */
  void say(String words) {
    show(new TrialMessage(Tone.INFO, Backticks.toQuotes(words)), false);
  }

  /** So that the colour alone does not have to tell. */
  static String sign(Tone tone) {
    return switch (tone) {
      case VALID -> "✓ ";
      case ERROR -> "✗ ";
      case WARNING -> "⚠ ";
      case INFO, UNDECIDED, MISSING -> "";
    };
  }
}
