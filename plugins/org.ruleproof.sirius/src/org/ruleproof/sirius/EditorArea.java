package org.ruleproof.sirius;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.ruleproof.diagrams.atlas.Captions;
import org.ruleproof.diagrams.drawing.Room;

/** Measures where a diagram will be shown. It runs on the UI thread. */
final class EditorArea {
  /** The size of the labels in the viewpoint. */
  private static final int POINTS = 9;

  /** Sirius's palette, and the editor's tab and tool bar. */
  private static final int BESIDE = 140;

  private static final int ABOVE = 74;

  /** In less room than this, it is better to scroll than to fold still more. */
  private static final Room LEAST = new Room(640, 380, true);

  /**
   * Latin, Greek and Cyrillic are measured. Any other letter is taken to be as wide as it is high.
   */
  private static final int MEASURED = 0x500;

  private static @Nullable Captions captions;

  private EditorArea() {}

  static Room room() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    MUIElement area =
        window == null
            ? null
            : window
                .getService(EModelService.class)
                .find(IPageLayout.ID_EDITOR_AREA, window.getService(MWindow.class));
    return area != null && area.getWidget() instanceof Control control
        ? new Room(
            Math.max(LEAST.width(), control.getSize().x - BESIDE),
            Math.max(LEAST.height(), control.getSize().y - ABOVE),
            true)
        : LEAST;
  }

  /** For the system's font, which Sirius uses. Any thread may use the result. */
  static Captions captions() {
    if (captions == null) {
      captions = measure(Display.getCurrent());
    }
    return captions;
  }

  private static Captions measure(Display display) {
    String name = display.getSystemFont().getFontData()[0].getName();
    Font font = new Font(display, name, POINTS, SWT.NORMAL);
    GC gc = new GC(display);
    try {
      gc.setFont(font);
      int height = gc.stringExtent("x").y;
      double[] widths = new double[MEASURED];
      for (int c = ' '; c < MEASURED; c++) {
        // An extent is rounded to whole pixels, and a letter's advance is not.
        widths[c] = gc.stringExtent(Character.toString(c).repeat(8)).x / 8.0;
      }
      return new Captions(
          text -> text.codePoints().mapToDouble(c -> c < MEASURED ? widths[c] : height).sum(),
          height);
    } finally {
      gc.dispose();
      font.dispose();
    }
  }
}
