package org.ruleproof.ui.workbook;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** The program that the system has for workbooks. */
final class SpreadsheetProgram {
  private SpreadsheetProgram() {}

  static Link link(Composite parent, Supplier<Path> file) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>Open in spreadsheet</a> ");
    link.addListener(SWT.Selection, event -> open(parent.getShell(), file.get()));
    return link;
  }

  /** Opens a file in it, or says why not. */
  static void open(Shell shell, Path file) {
    String name = String.valueOf(file.getFileName());
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    Program program = Program.findProgram(extension);
    String trouble;
    if (program == null) {
      trouble = "The system has no program for " + extension + " files.";
    } else if (program.execute(file.toString())) {
      return;
    } else {
      trouble = program.getName() + " could not be started.";
    }
    String advice =
        "Open this file in a spreadsheet program, such as LibreOffice Calc or Excel. Whenever you"
            + " save it there, it is checked again here.";
    MessageDialog.openInformation(
        shell,
        "Open in Spreadsheet",
        LegacyActionTools.escapeMnemonics(trouble + " " + advice + "\n\n" + file));
  }
}
