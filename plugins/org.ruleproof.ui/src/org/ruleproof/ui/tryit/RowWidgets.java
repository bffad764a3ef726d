package org.ruleproof.ui.tryit;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** The widgets of one row: a label, a control beside it, and a note below both. */
final class RowWidgets {
  /** The answer of a ticked box. */
  static final String TICKED = "true";

  private static final int INDENT = 14;
  private static final String NO_THEME = "org.eclipse.e4.ui.css.disabled";

  private final TrialField field;
  private final Label label;
  private final Control control;
  private final Label note;
  private boolean showing;

  /** {@code answered} hears what the user enters, which is empty when an answer is taken back. */
  RowWidgets(Composite parent, TrialField field, Consumer<String> answered) {
    this.field = field;
    label = new Label(parent, SWT.WRAP);
    control = createControl(parent, field);
    note = new Label(parent, SWT.WRAP);
    // A theme would paint over the note's own colour, and on GTK over the tick of a box.
    note.setData(NO_THEME, true);
    control.setData(NO_THEME, control instanceof Button);
    control.setData(field.name());
    control.addListener(
        control instanceof Button ? SWT.Selection : SWT.Modify,
        event -> {
          if (!showing) {
            answered.accept(entered());
          }
        });
    int indent = field.kind() == TrialField.Kind.OPTION ? INDENT : 0;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .indent(indent, 0)
        .span(field.kind() == TrialField.Kind.HEADING ? 2 : 1, 1)
        .hint(110 - indent, SWT.DEFAULT)
        .grab(true, false)
        .applyTo(label);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .exclude(field.kind() == TrialField.Kind.HEADING)
        .hint(110, SWT.DEFAULT)
        .grab(true, false)
        .applyTo(control);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(indent + INDENT, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(note);
    if (field.kind() == TrialField.Kind.HEADING) {
      label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    }
  }

  /** Shows a row, and the answer that it has now. */
  void show(TrialRow row, String answer) {
    boolean impossible = row.standing() == TrialRow.Standing.IMPOSSIBLE;
    Color grey = JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR);
    setText(label, field.label() + (row.standing() == TrialRow.Standing.NEEDED ? " *" : ""));
    setText(note, row.note());
    note.setVisible(!row.note().isEmpty());
    ((GridData) note.getLayoutData()).exclude = row.note().isEmpty();
    label.setEnabled(!impossible);
    note.setForeground(
        row.standing() == TrialRow.Standing.WRONG
            ? JFaceColors.getErrorText(note.getDisplay())
            : grey);
    // What has an answer stays enabled, so that the answer can be taken back.
    control.setEnabled(
        control instanceof Label
            ? !impossible
            : row.computed() == null && (!impossible || !answer.isEmpty()));
    showing = true;
    enter(row.computed() != null ? row.computed() : answer);
    showing = false;
  }

  /** Places the row after a control, or first, and returns its own last control. */
  Control placeAfter(@Nullable Control previous) {
    if (previous == null) {
      label.moveAbove(null);
    } else {
      label.moveBelow(previous);
    }
    control.moveBelow(label);
    note.moveBelow(control);
    return note;
  }

  void dispose() {
    List.of(label, control, note).forEach(Control::dispose);
  }

  /** Sets the user's words, in which an ampersand is no mnemonic. */
  static void setText(Label target, String words) {
    String text = words.replace("&", "&&");
    if (!target.getText().equals(text)) {
      target.setText(text);
    }
  }

  private static Control createControl(Composite parent, TrialField field) {
    return switch (field.kind()) {
      case TICK, OPTION -> new Button(parent, SWT.CHECK);
      case HEADING, RESULT -> new Label(parent, SWT.WRAP);
      case ENTRY -> field.choices().isEmpty() ? box(parent, field) : list(parent, field);
    };
  }

  private static Text box(Composite parent, TrialField field) {
    Text box = new Text(parent, SWT.BORDER);
    box.setMessage(field.hint());
    return box;
  }

  private static Combo list(Composite parent, TrialField field) {
    Combo list = new Combo(parent, SWT.READ_ONLY);
    list.setItems(Stream.concat(Stream.of(""), field.choices().stream()).toArray(String[]::new));
    return list;
  }

  private String entered() {
    if (control instanceof Button tick) {
      return tick.getSelection() ? TICKED : "";
    }
    return control instanceof Text box ? box.getText() : ((Combo) control).getText();
  }

  private void enter(String value) {
    if (control instanceof Label result) {
      setText(result, value);
    } else if (control instanceof Button tick) {
      tick.setSelection(!value.isEmpty());
    } else if (control instanceof Combo list) {
      list.select(Math.max(0, list.indexOf(value)));
    } else if (control instanceof Text box && !box.getText().equals(value)) {
      box.setText(value);
    }
  }
}
