package org.ruleproof.ui.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.texteditor.IWorkbenchActionDefinitionIds;
import org.ruleproof.core.findings.Source.Cell;
import org.ruleproof.io.workbook.WorkbookFile.CellReference;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.presentation.OutlinePage;
import org.ruleproof.ui.presentation.QuickOutline;
import org.ruleproof.ui.tryit.TryItView;

/** The commands of a grid, under the keys that the workbench has for them, and its menu. */
record GridActions(IEditorSite site, SheetsPane pane, GridCanvas canvas, FindBar findBar) {
  void install() {
    new GridGestures(canvas, this::followReference);
    IAction definition =
        command(Plugin.ID + ".commands.definition", "Go to Definition", this::followReference);
    IAction next = step(site.getPage(), "Next Finding", 1);
    IAction previous = step(site.getPage(), "Previous Finding", -1);
    retarget(ActionFactory.NEXT, ITextEditorActionDefinitionIds.GOTO_NEXT_ANNOTATION, next);
    retarget(
        ActionFactory.PREVIOUS, ITextEditorActionDefinitionIds.GOTO_PREVIOUS_ANNOTATION, previous);
    IAction find =
        command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, "Find...", findBar::open);
    IAction tryIt = command(Plugin.ID + ".commands.tryIt", "Try it", this::tryIt);
    command(IWorkbenchActionDefinitionIds.FIND_NEXT, "Find Next", () -> findBar.find(1));
    command(IWorkbenchActionDefinitionIds.FIND_PREVIOUS, "Find Previous", () -> findBar.find(-1));
    command("org.eclipse.ui.navigate.nextSubTab", "Next Sheet", () -> pane.turn(1));
    command("org.eclipse.ui.navigate.previousSubTab", "Previous Sheet", () -> pane.turn(-1));
    command(Plugin.ID + ".commands.outline", "Quick Outline", this::quickOutline);
    IAction copy = command(IWorkbenchCommandConstants.EDIT_COPY, "Copy", this::copy);

    MenuManager menu = new MenuManager();
    List.of(copy, find, definition).forEach(menu::add);
    menu.add(new Separator());
    List.of(next, previous, tryIt).forEach(menu::add);
    menu.add(new Separator());
    menu.add(
        action(
            "Open in Spreadsheet",
            () -> SpreadsheetProgram.open(canvas.getShell(), pane.snapshot().file())));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  /** All editors of a kind share their action bars, so it acts on whichever is active. */
  private static IAction step(IWorkbenchPage page, String label, int step) {
    return action(
        label,
        () ->
            Adapters.of(page.getActiveEditor(), SheetsPane.class)
                .ifPresent(active -> active.nextFinding(step)));
  }

  /** For the key, the Navigate menu and the tool bar. */
  private void retarget(ActionFactory item, String button, IAction action) {
    action.setActionDefinitionId(item.getCommandId());
    site.getActionBars().setGlobalActionHandler(item.getId(), action);
    site.getActionBars().setGlobalActionHandler(button, action);
    site.getActionBars().updateActionBars();
  }

  private void copy() {
    Control focus = canvas.getDisplay().getFocusControl();
    String cell = canvas.findings().grid().text(canvas.current());
    if (focus instanceof StyledText details) {
      details.copy();
    } else if (focus instanceof Text field) {
      field.copy();
    } else if (!cell.isEmpty()) {
      Clipboard clipboard = new Clipboard(canvas.getDisplay());
      clipboard.setContents(new Object[] {cell}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private void quickOutline() {
    OutlinePage.Model outline = new OutlinePage.Model();
    outline.show(canvas.findings().grid().outline());
    QuickOutline.open(
        site.getShell(), place -> place.source().cell().ifPresent(pane::select), outline);
  }

  /** With the example of the cell's finding, if it has one. */
  private void tryIt() {
    canvas.findings().at(canvas.current()).stream()
        .filter(finding -> finding.example() != null)
        .findFirst()
        .ifPresentOrElse(pane.text()::tryIt, () -> TryItView.open(site.getPage()));
  }

  /** Where the cell has several names, a menu asks which. */
  private void followReference() {
    Map<Cell, String> targets = new LinkedHashMap<>();
    for (CellReference reference : canvas.findings().grid().references(canvas.current())) {
      targets.put(reference.target(), reference.name().text());
    }
    if (targets.size() <= 1) {
      targets.keySet().forEach(pane::select);
      return;
    }
    MenuManager choice = new MenuManager();
    targets.forEach(
        (cell, name) -> {
          String label = LegacyActionTools.escapeMnemonics(name) + " (" + cell.inWords() + ")";
          choice.add(action(label, () -> pane.select(cell)));
        });
    Menu menu = choice.createContextMenu(canvas);
    canvas
        .locate(canvas.current())
        .ifPresent(box -> menu.setLocation(canvas.toDisplay(box.x, box.y + box.height)));
    menu.setVisible(true);
  }

  private IAction command(String id, String label, Runnable work) {
    IAction action = action(label, work);
    action.setActionDefinitionId(id);
    site.getService(IHandlerService.class).activateHandler(id, new ActionHandler(action));
    return action;
  }

  private static IAction action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
