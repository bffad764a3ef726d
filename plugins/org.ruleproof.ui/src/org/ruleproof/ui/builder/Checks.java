package org.ruleproof.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.ide.checking.Prover;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.files.FileAccess;
import org.ruleproof.ui.Places;
import org.ruleproof.ui.Plugin;
import org.ruleproof.ui.preferences.Settings;
import org.ruleproof.workspace.FileKind;

/** The one prover of the workbench, and the texts that editors hold. Any thread may use it. */
public final class Checks {
  /** An editor, which has to check again when what its text rests on changes. */
  public interface Watcher {
    void fileChanged(Path file);

    void settingsChanged();
  }

  private static final Map<Path, String> OPEN_TEXTS = new ConcurrentHashMap<>();
  private static final ListenerList<Watcher> WATCHERS = new ListenerList<>();
  private static volatile Prover prover = new Prover(Settings.options(Cancellation.NEVER));

  static {
    InstanceScope.INSTANCE.getNode(Plugin.ID).addPreferenceChangeListener(event -> startAfresh());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> announce(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
  }

  private Checks() {}

  /** It is replaced when the preferences change. */
  public static Prover prover() {
    return prover;
  }

  /** Reads files as their editors show them, saved or not. */
  public static RuleReader reader() {
    FileAccess files =
        FileAccess.DISK.overlaidBy(path -> Optional.ofNullable(OPEN_TEXTS.get(path)));
    return new RuleReader(files, Settings.budget(Cancellation.NEVER));
  }

  /** Whether an editor has the file, and so sees to its markers. */
  public static boolean isOpen(Path file) {
    return OPEN_TEXTS.containsKey(file);
  }

  /** Records the text of an editor; null says that the editor has closed. */
  public static void setText(Path file, @Nullable String text) {
    String before = text == null ? OPEN_TEXTS.remove(file) : OPEN_TEXTS.put(file, text);
    if (!Objects.equals(before, text)) {
      WATCHERS.forEach(watcher -> watcher.fileChanged(file));
    }
  }

  public static void watch(Watcher watcher) {
    WATCHERS.add(watcher);
  }

  public static void unwatch(Watcher watcher) {
    WATCHERS.remove(watcher);
  }

  /** The files under a resource whose names pass the test, less those that a build made. */
  public static List<IFile> files(IResource root, Predicate<String> names) throws CoreException {
    List<IFile> found = new ArrayList<>();
    root.accept(
        proxy -> {
          if (proxy.getType() == IResource.FILE
              && !proxy.isDerived()
              && names.test(proxy.getName())) {
            found.add((IFile) proxy.requestResource());
          }
          return proxy.isAccessible() && !proxy.isDerived();
        },
        IResource.NONE);
    return found;
  }

  /** Every rule file of the workspace. */
  public static List<Path> ruleFiles() throws CoreException {
    IResource root = ResourcesPlugin.getWorkspace().getRoot();
    return files(root, name -> FileKind.RULES.matches(Path.of(name))).stream()
        .flatMap(file -> Places.pathOf(file).stream())
        .toList();
  }

  private static void startAfresh() {
    prover = new Prover(Settings.options(Cancellation.NEVER));
    WATCHERS.forEach(Watcher::settingsChanged);
    RulesBuilder.buildSoon();
  }

  private static void announce(IResourceDelta delta) {
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    if (changed && delta.getResource() instanceof IFile file) {
      Places.pathOf(file).ifPresent(path -> WATCHERS.forEach(watcher -> watcher.fileChanged(path)));
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      announce(child);
    }
  }
}
