package org.ruleproof.ui.tryit;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Twistie;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.ide.trial.TrialRow;

/** The band at the top of a section, a group or an entry. */
final class HeadingWidgets extends RowWidgets {
  private final Composite band;
  private final Twistie twistie;
  private final Label title;
  private final Label problems;

  HeadingWidgets(Composite parent, TrialRow row, RowEvents events) {
    super(parent, row, events);
    String key = row.key();
    band = TrialLooks.unthemed(new Composite(box, SWT.NONE));
    band.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(5, 4).spacing(5, 0).applyTo(band);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(band);
    twistie = TrialLooks.unthemed(new Twistie(band, SWT.NONE));
    twistie.setData(key);
    twistie.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> events.toggle(key)));
    twistie.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            events.toggle(key);
          }
        });
    title = TrialLooks.wrapping(band, 1);
    title.setFont(TrialLooks.bold());
    title.addListener(SWT.MouseUp, event -> events.toggle(key));
    problems = TrialLooks.unthemed(new Label(band, SWT.NONE));
    GridDataFactory.swtDefaults().applyTo(problems);
    if (row.kind() == TrialRow.Kind.ENTRY) {
      Link remove =
          TrialLooks.link(band, "Remove", () -> events.change(answers -> answers.removing(row)));
      TrialLooks.unthemed(remove)
          .setLinkForeground(JFaceColors.getHyperlinkText(parent.getDisplay()));
      remove.setData(key + "[-]");
    }
  }

  @Override
  void update(boolean collapsed) {
    band.setBackground(TrialLooks.band(box.getParent()));
    twistie.setExpanded(!collapsed);
    twistie.setDecorationColor(textColour());
    title.setForeground(textColour());
    TrialLooks.say(title, row().label());
    boolean wrong = collapsed && row().all().anyMatch(inner -> inner.has(Tone.ERROR));
    boolean missing = collapsed && row().all().anyMatch(inner -> inner.has(Tone.MISSING));
    TrialLooks.say(problems, wrong ? "Has errors" : missing ? "Not complete" : "");
    problems.setForeground(colour(wrong ? Tone.ERROR : Tone.MISSING));
  }
}
