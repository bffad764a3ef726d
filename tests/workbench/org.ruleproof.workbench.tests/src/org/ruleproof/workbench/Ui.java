package org.ruleproof.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Reaches the workbench from the tests' thread. */
public final class Ui {
  private static final long PATIENCE_SECONDS = Long.getLong("ruleproof.patience", 60);

  /** Something to do, which may fail. */
  public interface Step {
    void run() throws Exception;
  }

  private Ui() {}

  /** Computes a value on the UI thread. */
  public static <T> T get(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Display.getDefault().asyncExec(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof AssertionError failure) {
        throw failure;
      }
      throw e;
    } catch (TimeoutException e) {
      AssertionError stuck = new AssertionError("the UI thread is stuck here", e);
      stuck.setStackTrace(Display.getDefault().getThread().getStackTrace());
      throw stuck;
    }
  }

  /** Takes a step on the UI thread. */
  public static void run(Step step) throws Exception {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  /** Repeats assertions on the UI thread until they hold, since most results come from jobs. */
  public static void eventually(Step assertions) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      try {
        run(assertions);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > deadline) {
          throw notYet;
        }
        Thread.sleep(20);
      }
    }
  }

  /** The workbench's one page. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Runs a command, as its key or menu item would. */
  public static void command(String id) throws Exception {
    run(() -> PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
  }

  /** The widgets of a type inside a control, in their order. Call it on the UI thread. */
  public static <T> List<T> widgets(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(widgets(child, type));
      }
    }
    return found;
  }

  /** Saves the window as NAME.png in the folder {@code ruleproof.screenshots}, if that is set. */
  public static void screenshot(String name) throws Exception {
    String folder = System.getProperty("ruleproof.screenshots");
    if (folder == null) {
      return;
    }
    Thread.sleep(1500); // Nothing tells when painting has ended.
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {get(Ui::pixels)};
    Path file = Files.createDirectories(Path.of(folder)).resolve(name + ".png");
    loader.save(file.toString(), SWT.IMAGE_PNG);
  }

  private static ImageData pixels() {
    Shell shell = page().getWorkbenchWindow().getShell();
    Rectangle client = shell.getDisplay().map(shell, null, shell.getClientArea());
    Rectangle window = new Rectangle(0, 0, client.x + client.width, client.y + client.height);
    Image image = new Image(Display.getDefault(), window.width, window.height);
    GC screen = new GC(Display.getDefault());
    try {
      screen.copyArea(image, window.x, window.y);
      return image.getImageData();
    } finally {
      screen.dispose();
      image.dispose();
    }
  }
}
