package org.ruleproof.ui.wizards;

import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;

/**
 * Has a new Problems view show its messages. Left to itself, it folds them by severity, cuts them
 * short and stops at a hundred. A view that has been used keeps its settings.
 */
final class ProblemsViewDefaults {
  private static final int MESSAGE_CHARACTERS = 68;

  /** As the view saves it; it has no preferences for these. */
  private static final String STATE =
      """
      <view categoryGroup="none" markerLimit="1000">
        <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="%s"/>
      </view>
      """;

  private ProblemsViewDefaults() {}

  /** Call it before the view is first shown. */
  static void applyTo(IWorkbenchWindow window) {
    int width =
        new PixelConverter(window.getShell()).convertWidthInCharsToPixels(MESSAGE_CHARACTERS);
    window
        .getService(EPartService.class)
        .createSharedPart(IPageLayout.ID_PROBLEM_VIEW)
        .getRef()
        .getPersistedState()
        .putIfAbsent("memento", STATE.formatted(width));
  }
}
