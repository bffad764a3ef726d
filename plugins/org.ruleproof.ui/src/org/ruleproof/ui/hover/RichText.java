package org.ruleproof.ui.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.ruleproof.ide.Backticks;

/** Text with bold, code and links. It is no markup, so that the user's words stay words. */
public final class RichText {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<StyleRange> code = new ArrayList<>();

  public RichText plain(String words) {
    text.append(words);
    return this;
  }

  /** Words of Ruleproof's own, in which what stands between backticks is code. */
  public RichText message(String words) {
    Matcher quoted = Backticks.CODE.matcher(words);
    int done = 0;
    for (; quoted.find(); done = quoted.end()) {
      plain(words.substring(done, quoted.start())).code(quoted.group(1));
    }
    return plain(words.substring(done));
  }

  /** A message in bold. */
  public RichText heading(String words) {
    styled(Backticks.toQuotes(words)).fontStyle = SWT.BOLD;
    return this;
  }

  public RichText code(String words) {
    code.add(styled(words));
    return this;
  }

  public RichText link(String words, Runnable action) {
    StyleRange range = styled(words);
    range.underline = true;
    range.underlineStyle = SWT.UNDERLINE_LINK;
    range.data = action;
    return this;
  }

  /** Begins a new line, unless nothing has been written yet. */
  public RichText line() {
    return isEmpty() ? this : plain("\n");
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Fills the widget. */
  public void showIn(StyledText widget) {
    code.forEach(range -> range.font = JFaceResources.getTextFont());
    styles.stream()
        .filter(range -> range.data != null)
        .forEach(link -> link.foreground = JFaceColors.getHyperlinkText(widget.getDisplay()));
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  /** Has a click on a link in the widget run {@code before}, then the link's action. */
  public static void followLinks(StyledText widget, Runnable before) {
    widget.addListener(
        SWT.MouseUp,
        event -> {
          int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
          boolean onText = offset >= 0 && offset < widget.getCharCount();
          StyleRange range = onText ? widget.getStyleRangeAtOffset(offset) : null;
          if (range != null && range.data instanceof Runnable action) {
            before.run();
            action.run();
          }
        });
  }

  private StyleRange styled(String words) {
    StyleRange range = new StyleRange(text.length(), words.length(), null, null);
    styles.add(range);
    text.append(words);
    return range;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
