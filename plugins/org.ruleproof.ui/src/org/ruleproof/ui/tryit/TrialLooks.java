package org.ruleproof.ui.tryit;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ruleproof.ide.trial.TrialMessage.Tone;

/** The colours and fonts of the view, in a light theme and a dark one. */
final class TrialLooks {
  private static final String NO_THEME = "org.eclipse.e4.ui.css.disabled";

  private TrialLooks() {}

  /** A theme would paint over a control's own colours, and on GTK over the tick of a box. */
  static <T extends Control> T unthemed(T control) {
    control.setData(NO_THEME, true);
    return control;
  }

  /** For a screen reader. */
  static void name(Control control, Supplier<String> name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = name.get()));
  }

  static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  /** For words in a tone, on the background of a control. */
  static Color colour(Tone tone, Control on) {
    boolean dark = isDark(on);
    return switch (tone) {
      case VALID -> dark ? new Color(120, 205, 135) : new Color(25, 115, 50);
      case INFO -> dark ? new Color(165, 170, 175) : new Color(100, 105, 112);
      case WARNING, UNDECIDED, MISSING -> dark ? new Color(235, 185, 90) : new Color(150, 90, 0);
      case ERROR -> dark ? new Color(255, 130, 120) : new Color(190, 30, 25);
    };
  }

  /** The background of a heading, and the line beside what it holds. */
  static Color band(Control on) {
    return isDark(on) ? new Color(66, 76, 88) : new Color(221, 229, 239);
  }

  static Color text(Control on) {
    return isDark(on) ? new Color(238, 238, 238) : new Color(30, 32, 35);
  }

  static Color greyed(Control on) {
    return isDark(on) ? new Color(125, 128, 132) : new Color(140, 144, 148);
  }

  static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** The user's words, in which an ampersand is no mnemonic. */
  static String literal(String words) {
    return words.replace("&", "&&");
  }

  /** Sets the user's words. With none, the label takes no room. */
  static void say(Label label, String words) {
    if (!label.getText().equals(literal(words))) {
      label.setText(literal(words));
    }
    setShown(label, !words.isEmpty());
  }

  static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** A label that wraps, across some columns of a grid. */
  static Label wrapping(Composite grid, int columns) {
    Label label = unthemed(new Label(grid, SWT.WRAP));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .hint(40, SWT.DEFAULT)
        .grab(true, false)
        .applyTo(label);
    return label;
  }

  static Link link(Composite grid, String words, Runnable followed) {
    Link link = new Link(grid, SWT.NONE);
    link.setText("<a>" + words + "</a>");
    link.addListener(SWT.Selection, event -> followed.run());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(link);
    return link;
  }
}
