package org.ruleproof.ui.tryit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Block;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.forms.FeatureModel;
import org.ruleproof.ide.trial.Trial;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.follow.EditorFollower;
import org.ruleproof.ui.follow.FollowedEditor;
import org.ruleproof.ui.follow.Snapshot;

/** Shows the form, package or feature model under the caret. Answers outlast edits of the text. */
public final class TryItView extends ViewPart {
  /** It keeps the view still while the rules are half typed. */
  private static final long PAUSE_MILLIS = 250;

  private final StackLayout stack = new StackLayout();
  private @Nullable Snapshot snapshot;
  private Document.@Nullable Part part;
  private TrialPage.@Nullable Key shown;
  private List<IAction> offered = List.of();
  private boolean outdated = true;

  // The workbench calls createPartControl first.
  @SuppressWarnings("NullAway.Init")
  private FormTrialPage forms;

  @SuppressWarnings("NullAway.Init")
  private FeatureTrialPage features;

  private @Nullable TrialPage page;

  /** Brings the view up. */
  public static Optional<TryItView> open(IWorkbenchPage page) {
    try {
      return Optional.of((TryItView) page.showView(Plugin.TRY_IT));
    } catch (PartInitException e) {
      Plugin.log("Could not open Try it", e);
      return Optional.empty();
    }
  }

  /** Whether the block at the offset can be filled in. */
  public static boolean canShow(Snapshot snapshot, int offset) {
    return snapshot.partAt(offset).filter(part -> Trial.suits(part.block())).isPresent();
  }

  /** Goes to a finding, and fills in its example. */
  public static void load(FollowedEditor editor, Finding finding) {
    editor.selectAndReveal(finding.place().start(), 0);
    editor.whenRead(snapshot -> load(editor.getSite().getPage(), snapshot, finding));
  }

  /** Fills in the example of one of the findings of a snapshot. */
  public static void load(IWorkbenchPage page, Snapshot snapshot, Finding finding) {
    open(page)
        .ifPresent(
            view -> {
              view.follow(snapshot, Snapshot.caretAt(finding.place()));
              requireNonNull(view.page)
                  .replaceAnswers(requireNonNull(finding.example()), finding.subject());
            });
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite pages = new Composite(parent, SWT.NONE);
    pages.setLayout(stack);
    forms = new FormTrialPage(pages, getSite().getPage());
    features = new FeatureTrialPage(pages);
    turnTo(forms);
    IPartListener2 onShown =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference visible) {
            if (visible.getPart(false) == TryItView.this) {
              refresh();
            }
          }
        };
    getSite().getService(IPartService.class).addPartListener(onShown);
    EditorFollower.follow(getSite().getPage(), parent, this::follow);
  }

  @Override
  public void setFocus() {
    requireNonNull(page).setFocus();
  }

  private void follow(@Nullable Snapshot latest, int caret) {
    Document.Part next = latest == null ? null : latest.partAt(caret).orElse(null);
    outdated |= next != part || next == null;
    snapshot = latest;
    part = next;
    if (getSite().getPage().isPartVisible(this)) {
      refresh();
    }
  }

  private void refresh() {
    if (!outdated) {
      return;
    }
    outdated = false;
    Snapshot read = snapshot;
    if (read == null) {
      say("Put the caret in a form, a package or a feature model to fill it in here.");
      return;
    }
    List<Finding> errors = part == null ? read.loaded().document().problems() : part.blockers();
    Block block = part == null ? null : part.block();
    TrialPage.Key key = new TrialPage.Key(read.file(), part == null ? "" : part.name());
    if (!errors.isEmpty()) {
      String waiting = "Waiting until this is fixed: " + errors.get(0).message();
      if (shown != null
          && (shown.equals(key)
              || (block == null
                  && shown.file().equals(key.file())
                  && read.loaded().document().parts().size() < 2))) {
        requireNonNull(page).pause(waiting);
      } else {
        say(waiting);
      }
    } else if (block != null && Trial.suits(block)) {
      turnTo(block instanceof FeatureModel ? features : forms)
          .show(key, block, key.equals(shown) ? PAUSE_MILLIS : 0);
      shown = key;
      offer(requireNonNull(page).actions());
    } else {
      say(
          "Forms, packages and feature models can be filled in here."
              + (block == null ? "" : " To run `" + key.block() + "`, choose Run As > Rules."));
    }
  }

  private void say(String words) {
    shown = null;
    turnTo(forms);
    forms.showNothing(words);
    offer(List.of());
  }

  private TrialPage turnTo(TrialPage next) {
    if (next != page) {
      Optional.ofNullable(page).ifPresent(last -> last.pause(""));
      page = next;
      stack.topControl = next.control();
      next.control().getParent().layout();
    }
    return next;
  }

  private void offer(List<IAction> actions) {
    if (!actions.equals(offered)) {
      offered = actions;
      IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
      tools.removeAll();
      actions.forEach(tools::add);
      getViewSite().getActionBars().updateActionBars();
    }
  }
}
