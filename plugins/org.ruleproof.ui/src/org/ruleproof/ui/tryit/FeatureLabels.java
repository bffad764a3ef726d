package org.ruleproof.ui.tryit;

import java.util.Locale;
import java.util.function.Supplier;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.TextStyle;
import org.ruleproof.core.values.Value;
import org.ruleproof.ide.trial.TrialMessage.Tone;
import org.ruleproof.ide.trial.features.FeatureNode;
import org.ruleproof.ide.trial.features.FeatureSheet;
import org.ruleproof.ide.trial.features.FeatureState;
import org.ruleproof.ui.Plugin;

/** A feature's line. Its icon has a shape for each state, and what is off is struck out. */
final class FeatureLabels extends StyledCellLabelProvider {
  private final Supplier<FeatureSheet> sheets;

  FeatureLabels(Supplier<FeatureSheet> sheets) {
    this.sheets = sheets;
  }

  @Override
  public void update(ViewerCell cell) {
    FeatureSheet sheet = sheets.get();
    FeatureNode node = (FeatureNode) cell.getElement();
    FeatureState state = sheet.state(node);
    Color grey = TrialLooks.colour(Tone.INFO, cell.getControl());
    StyledString line = new StyledString();
    Value value = sheet.choices().get(node.name());
    boolean off = state == FeatureState.UNSELECTED || state == FeatureState.FORCED_OFF;
    line.append(
        node.name(),
        styled(
            state == FeatureState.FORCED_OFF
                ? TrialLooks.greyed(cell.getControl())
                : TrialLooks.text(cell.getControl()),
            off));
    if (node.type() != null) {
      line.append(value == null || value == Value.ABSENT ? " = …" : " = " + value.display());
    }
    if (!node.remark().isEmpty()) {
      line.append((node.isGroup() ? "" : "  ") + node.remark(), styled(grey, false));
    }
    if (!sheet.demandsOn(node).isEmpty()) {
      line.append(
          "  ◂ needs a choice", styled(TrialLooks.colour(Tone.MISSING, cell.getControl()), false));
    }
    cell.setText(line.getString());
    cell.setStyleRanges(line.getStyleRanges());
    cell.setImage(node.isGroup() ? null : icon(state, node.exclusive()));
  }

  static Image icon(FeatureState state, boolean exclusive) {
    String name = state == FeatureState.OPEN && exclusive ? "alternative" : state.name();
    return Plugin.icon("feature-" + name.toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static StyledString.Styler styled(Color colour, boolean struck) {
    return new StyledString.Styler() {
      @Override
      public void applyStyles(TextStyle style) {
        style.foreground = colour;
        style.strikeout = struck;
      }
    };
  }
}
