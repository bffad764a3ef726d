package org.ruleproof.ui.comparing;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.ide.comparing.BlockComparison;
import org.ruleproof.ide.comparing.FileComparison;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.builder.Checks;

/** Shows how the meaning of one file stands to that of another. A job works that out. */
public final class MeaningEditor extends EditorPart {
  public static final String ID = Plugin.ID + ".meaning";

  private @Nullable Job work;
  private boolean swapped;

  @SuppressWarnings("NullAway.Init") // The workbench calls createPartControl first.
  private Label sides;

  @SuppressWarnings("NullAway.Init")
  private Button again;

  @SuppressWarnings("NullAway.Init")
  private MeaningText result;

  /** One that is open on these files already compares them again. */
  static void open(IWorkbenchPage page, FileComparison comparison) throws PartInitException {
    MeaningInput input = new MeaningInput(comparison);
    if (page.findEditor(input) instanceof MeaningEditor open) {
      open.compare();
    }
    page.openEditor(input, ID);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof MeaningInput)) {
      throw new PartInitException("Use Compare With > Meaning to compare files.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite header = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 6).applyTo(header);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    sides = new Label(header, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(sides);
    Button swap = new Button(header, SWT.PUSH);
    swap.setText("Swap");
    swap.setToolTipText("Take the old file for the new one");
    swap.addListener(
        SWT.Selection,
        event -> {
          swapped = !swapped;
          compare();
        });
    again = new Button(header, SWT.PUSH);
    again.addListener(
        SWT.Selection,
        event -> Optional.ofNullable(work).ifPresentOrElse(Job::cancel, this::compare));
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    result = new MeaningText(parent, getSite().getPage());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(result.control());
    parent.addDisposeListener(event -> setWork(null));
    compare();
  }

  private void compare() {
    FileComparison given = ((MeaningInput) getEditorInput()).comparison();
    FileComparison comparison = swapped ? given.swapped() : given;
    String labels = "Old: " + comparison.older().label() + "\nNew: " + comparison.newer().label();
    sides.setText(labels.replace("&", "&&"));
    result.say("Comparing…");
    AtomicReference<List<BlockComparison>> found = new AtomicReference<>();
    Job job =
        Job.create(
            "Comparing the meaning of " + given.newer().label(),
            monitor -> {
              try {
                found.set(comparison.run(Checks.workspace().cancelledBy(monitor::isCanceled)));
                return Status.OK_STATUS;
              } catch (Cancelled cancelled) {
                return Status.CANCEL_STATUS;
              }
            });
    Display display = sides.getDisplay();
    job.addJobChangeListener(
        new JobChangeAdapter() {
          @Override
          public void done(IJobChangeEvent event) {
            if (!display.isDisposed()) {
              display.asyncExec(() -> finish(job, found.get()));
            }
          }
        });
    setWork(job);
    offer("Cancel");
    job.schedule();
  }

  private void finish(Job job, @Nullable List<BlockComparison> blocks) {
    if (job == work) {
      work = null;
      if (blocks == null) {
        result.say("The comparison was not finished.");
      } else {
        result.show(blocks);
      }
      offer("Refresh");
    }
  }

  private void setWork(@Nullable Job job) {
    Optional.ofNullable(work).ifPresent(Job::cancel);
    work = job;
  }

  private void offer(String action) {
    again.setText(action);
    again.requestLayout();
  }

  @Override
  public void setFocus() {
    result.control().setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
