package org.ruleproof.ui.workbook;

import static org.ruleproof.ui.workbook.SheetViewport.DEEPEST;
import static org.ruleproof.ui.workbook.SheetViewport.GROUP_BAR;
import static org.ruleproof.ui.workbook.SheetViewport.ICON;
import static org.ruleproof.ui.workbook.SheetViewport.PADDING;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.themes.ColorUtil;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.ide.workbook.CellFindings;
import org.ruleproof.ide.workbook.GridAxis.Band;
import org.ruleproof.ide.workbook.SheetGrid;
import org.ruleproof.io.workbook.SheetLayout.RowGroup;
import org.ruleproof.ui.Plugin;

/** Paints the cells that are in sight, once. Its shades are mixed from those of the theme. */
record GridPainter(
    GC gc, GridGeometry at, CellFindings findings, Cell current, Set<Cell> cited, RGB paper) {
  /** The icon of the gravest of some findings, which come first. */
  static Optional<Image> icon(List<Finding> found) {
    return found.stream()
        .findFirst()
        .map(
            gravest ->
                switch (gravest.severity()) {
                  case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
                  case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
                  case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
                })
        .map(PlatformUI.getWorkbench().getSharedImages()::getImage);
  }

  static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
  }

  void paint(Rectangle area, boolean focused) {
    fill(area, paper);
    fill(new Rectangle(0, 0, area.width, at.top()), tint(ink(), 7));
    List<Band> columns = at.columns().visible();
    columns.forEach(this::letter);
    for (Band row : at.rows().visible()) {
      List<RowGroup> groups = at.sheet().groupsAround(row.index() + 1);
      number(row, groups);
      columns.forEach(column -> cell(row, column, groups));
    }
    at.bounds(current).ifPresent(box -> frame(box, focused));
  }

  private void letter(Band column) {
    int number = at.sheet().columns().get(column.index());
    Rectangle box = new Rectangle(at.left() + column.start(), 0, column.size(), at.top());
    box(box, number == current.column() ? tint(accent(false), 22) : tint(ink(), 7));
    String letters = SheetGrid.letters(number);
    gc.setFont(JFaceResources.getDialogFont());
    write(letters, box.x + (box.width - gc.stringExtent(letters).x) / 2, box, tint(ink(), 70));
  }

  /** A bar runs down beside each group; that of a repeat is broken. */
  private void number(Band row, List<RowGroup> groups) {
    int number = row.index() + 1;
    Rectangle box = new Rectangle(0, at.top() + row.start(), at.left(), row.size());
    box(box, number == current.row() ? tint(accent(false), 22) : tint(ink(), 7));
    icon(findings.inRow(at.sheet().name(), number)).ifPresent(icon -> draw(icon, 1, box));
    gc.setFont(JFaceResources.getDialogFont());
    int right = ICON + 2 + gc.stringExtent(Integer.toString(at.sheet().lastRow())).x;
    String digits = Integer.toString(number);
    write(digits, right - gc.stringExtent(digits).x, box, tint(ink(), 70));
    for (RowGroup group : groups.subList(0, Math.min(groups.size(), DEEPEST))) {
      int x = right + PADDING + GROUP_BAR * group.depth();
      int from = box.y + (number == group.first() ? PADDING : 0);
      int to = box.y + box.height - (number == group.last() ? PADDING : 0);
      int dash = group.repeats() ? box.height / 3 : box.height;
      for (int y = from; y < to; y += dash) {
        int length = Math.min(to - y, group.repeats() ? dash - 2 : dash);
        fill(new Rectangle(x, y, GROUP_BAR - 2, length), tint(accent(group.repeats()), 70));
      }
    }
  }

  private void cell(Band row, Band column, List<RowGroup> groups) {
    Cell cell = at.cell(row.index(), column.index());
    Rectangle box = at.bounds(row, column);
    RowGroup inner = groups.isEmpty() ? null : groups.get(groups.size() - 1);
    boolean heads = cell.row() == at.sheet().layout().header();
    boolean begins = inner != null && inner.first() == cell.row();
    RGB shade = heads ? tint(ink(), 7) : paper;
    if (inner != null && (begins || inner.last() == cell.row())) {
      shade = tint(accent(inner.repeats()), begins ? 14 : 6);
    }
    box(box, cited.contains(cell) ? citedShade() : shade);
    if (cited.contains(cell)) {
      fill(new Rectangle(box.x, box.y, 2, box.height - 1), accent(true));
    }
    Optional<Image> icon = icon(findings.at(cell));
    icon.ifPresent(image -> draw(image, box.x + 2, box));
    gc.setFont(heads || begins ? bold() : JFaceResources.getDialogFont());
    int indent = PADDING + (icon.isPresent() ? ICON : 0);
    String text = at.sheet().excerpt(cell.row(), cell.column());
    write(fitted(text, box.width - indent - 2), box.x + indent, box, ink());
  }

  private String fitted(String text, int width) {
    int extent = text.isEmpty() ? 0 : gc.stringExtent(text).x;
    String shown = text;
    for (int kept = text.codePointCount(0, text.length()); extent > width && kept > 0; ) {
      kept = Math.min(kept - 1, kept * width / extent);
      shown = text.substring(0, text.offsetByCodePoints(0, Math.max(0, kept))) + "…";
      extent = gc.stringExtent(shown).x;
    }
    return shown;
  }

  private void frame(Rectangle box, boolean focused) {
    gc.setForeground(new Color(focused ? accent(false) : tint(ink(), 55)));
    gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
    gc.drawRectangle(box.x, box.y, box.width - 2, box.height - 2);
  }

  private void box(Rectangle box, RGB shade) {
    fill(box, tint(ink(), 16));
    fill(new Rectangle(box.x, box.y, box.width - 1, box.height - 1), shade);
  }

  private void fill(Rectangle box, RGB shade) {
    gc.setBackground(new Color(shade));
    gc.fillRectangle(box);
  }

  private void write(String text, int x, Rectangle box, RGB colour) {
    if (!text.isEmpty()) {
      gc.setForeground(new Color(colour));
      gc.drawString(text, x, box.y + (box.height - at.top()) / 2, true);
    }
  }

  private void draw(Image icon, int x, Rectangle box) {
    gc.drawImage(icon, x, box.y + (box.height - icon.getBounds().height) / 2);
  }

  private RGB ink() {
    return paper.getHSB()[2] < 0.5 ? new RGB(230, 230, 230) : new RGB(0, 0, 0);
  }

  private RGB tint(RGB colour, int percent) {
    return ColorUtil.blend(colour, paper, percent);
  }

  private static RGB accent(boolean warm) {
    return JFaceResources.getColorRegistry()
        .getRGB(Plugin.ID + ".colour." + (warm ? "variable" : "item"));
  }

  private static RGB citedShade() {
    return PreferenceConverter.getColor(
        EditorsUI.getPreferenceStore(), Plugin.ID + ".cited.colour");
  }
}
