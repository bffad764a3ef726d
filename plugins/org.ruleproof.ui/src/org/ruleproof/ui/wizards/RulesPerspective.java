package org.ruleproof.ui.wizards;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.examples.ExamplesView;

/** Files and outline on the left, problems below, and Try it at full height beside both. */
public final class RulesPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    ProblemsViewDefaults.applyTo(PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.17f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.55f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("beside", IPageLayout.RIGHT, 0.53f, editors).addView(Plugin.TRY_IT);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.66f, editors);
    results.addView(IPageLayout.ID_PROBLEM_VIEW);
    results.addView(ExamplesView.ID);
    results.addPlaceholder(IConsoleConstants.ID_CONSOLE_VIEW);
    results.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    List.of(Plugin.TRY_IT, ExamplesView.ID, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
    for (String wizard : List.of("newProject", "newFile", "newExamples")) {
      layout.addNewWizardShortcut(Plugin.ID + "." + wizard);
    }
  }
}
