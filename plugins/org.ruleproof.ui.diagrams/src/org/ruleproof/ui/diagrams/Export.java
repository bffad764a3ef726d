package org.ruleproof.ui.diagrams;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.ruleproof.diagrams.browsing.Picture;
import org.ruleproof.diagrams.formats.GraphFormat;
import org.ruleproof.diagrams.formats.Svg;
import org.ruleproof.io.files.AtomicFile;

/** Saves the picture as it is shown, in the format that the chosen file's name says. */
public final class Export {
  private Export() {}

  static void ask(Shell shell, Picture picture) {
    List<GraphFormat> formats =
        Arrays.stream(GraphFormat.values())
            .filter(format -> format.holds(picture.graph().getKind()))
            .toList();
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Diagram");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(
        formats.stream().map(format -> "*." + format.id()).toArray(String[]::new));
    dialog.setFileName(picture.graph().getBlock() + "." + GraphFormat.SVG.id());
    String name = dialog.open();
    if (name == null) {
      return;
    }
    GraphFormat filter = formats.get(Math.max(0, dialog.getFilterIndex()));
    try {
      write(
          picture,
          GraphFormat.ofFile(name).filter(formats::contains).orElse(filter),
          Path.of(name));
    } catch (IOException failure) {
      MessageDialog.openError(shell, "Export Diagram", failure.getMessage());
    }
  }

  public static void write(Picture picture, GraphFormat format, Path file) throws IOException {
    AtomicFile.write(
        file,
        format == GraphFormat.SVG ? Svg.file(picture.page("")) : format.write(picture.graph()));
  }
}
