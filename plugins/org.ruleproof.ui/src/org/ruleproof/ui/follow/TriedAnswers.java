package org.ruleproof.ui.follow;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * The answers that were last given to a block in Try it, for other views. It lives on the UI
 * thread.
 */
public record TriedAnswers(Path file, String block, Map<String, String> answers) {
  private static final ListenerList<Consumer<TriedAnswers>> LISTENERS = new ListenerList<>();
  private static @Nullable TriedAnswers latest;

  public TriedAnswers {
    answers = Map.copyOf(answers);
  }

  public static void publish(TriedAnswers tried) {
    latest = tried;
    LISTENERS.forEach(listener -> listener.accept(tried));
  }

  /** Tells a listener of the latest and of all that follow, until the control is disposed of. */
  public static void follow(Control control, Consumer<TriedAnswers> listener) {
    LISTENERS.add(listener);
    control.addDisposeListener(event -> LISTENERS.remove(listener));
    Optional.ofNullable(latest).ifPresent(listener);
  }
}
