package org.ruleproof.ui.hover;

import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** The small window of a hover, which shows a {@link RichText}. */
public final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int WIDEST = 680;
  private static final int TALLEST = 420;

  @SuppressWarnings("NullAway.Init") // create() calls createContent.
  private StyledText widget;

  /** A resizable one takes the place of the first when the mouse enters it. */
  public HoverControl(Shell parent, boolean resizable) {
    super(parent, resizable);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : 0));
    widget.setAlwaysShowScrollBars(false);
    widget.setMargins(8, 6, 8, 6);
    widget.setCaret(null);
    widget.setTabStops(new int[] {72});
    widget.setFont(JFaceResources.getDialogFont());
    widget.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
    widget.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
    RichText.followLinks(widget, this::dispose);
  }

  @Override
  public void setInput(Object input) {
    ((RichText) input).showIn(widget);
  }

  @Override
  public boolean hasContents() {
    return widget.getCharCount() > 0;
  }

  @Override
  public Point computeSizeConstraints(int widthInChars, int heightInChars) {
    return new Point(WIDEST, TALLEST);
  }

  @Override
  public Point computeSizeHint() {
    int width = Math.min(widget.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, WIDEST - 30);
    Point size = widget.computeSize(width, SWT.DEFAULT);
    Rectangle trim = computeTrim();
    return new Point(size.x + trim.width, Math.min(size.y + trim.height, TALLEST));
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new HoverControl(parent, true);
  }
}
