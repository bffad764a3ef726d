package org.ruleproof.ui.tryit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** Tells why, on pointing at something in a control. The reason is asked for only then. */
final class ReasonTip<T> extends ToolTip {
  private static final int MOST_LINES = 14;
  private static final int WIDEST = 440;

  /** Works out a reason off the UI thread, and hands it over on it. */
  interface Reasons<T> {
    void ask(T subject, Consumer<List<String>> answer);
  }

  private @Nullable T pointed;
  private String text = "";

  /** {@code subjects} tells what lies at a point of the control, if it has a reason. */
  ReasonTip(Control control, Function<Point, Optional<T>> subjects, Reasons<T> reasons) {
    super(control, NO_RECREATE, true);
    setShift(new Point(12, 18));
    control.addListener(
        SWT.MouseHover,
        event -> {
          Point at = new Point(event.x, event.y);
          T subject = subjects.apply(at).orElse(null);
          if (subject != null && !subject.equals(pointed)) {
            pointed = subject;
            reasons.ask(subject, lines -> show(control, subject, lines, at));
          }
        });
    control.addListener(
        SWT.MouseMove,
        event -> {
          if (pointed != null
              && !subjects.apply(new Point(event.x, event.y)).equals(Optional.of(pointed))) {
            forget();
          }
        });
    for (int type : new int[] {SWT.MouseExit, SWT.MouseDown, SWT.MouseVerticalWheel, SWT.Dispose}) {
      control.addListener(type, event -> forget());
    }
  }

  /** The first lines, and how many more there are. */
  static String atMost(int most, List<String> lines) {
    return lines.size() <= most
        ? String.join("\n", lines)
        : String.join("\n", lines.subList(0, most - 1))
            + "\nand "
            + (lines.size() - most + 1)
            + " more";
  }

  private void show(Control control, T subject, List<String> lines, Point at) {
    if (subject.equals(pointed) && !lines.isEmpty() && !control.isDisposed()) {
      text = atMost(MOST_LINES, lines);
      show(at);
    }
  }

  private void forget() {
    pointed = null;
    hide();
  }

  @Override
  protected Composite createToolTipContentArea(Event event, Composite parent) {
    Composite area = TrialLooks.unthemed(new Composite(parent, SWT.BORDER));
    GridLayoutFactory.swtDefaults().applyTo(area);
    area.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
    Label label = TrialLooks.wrapping(area, 1);
    label.setForeground(TrialLooks.text(area));
    TrialLooks.say(label, text);
    ((GridData) label.getLayoutData()).widthHint =
        Math.min(WIDEST, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    return area;
  }
}
