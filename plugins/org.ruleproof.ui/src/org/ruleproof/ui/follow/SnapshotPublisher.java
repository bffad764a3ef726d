package org.ruleproof.ui.follow;

import org.eclipse.core.runtime.ListenerList;
import org.jspecify.annotations.Nullable;

/** An editor's latest snapshot and caret, for all that follows them. Used on the UI thread only. */
public final class SnapshotPublisher {
  /** Told of each new snapshot and each move of the caret. It must not do slow work at once. */
  @FunctionalInterface
  public interface Listener {
    /** The snapshot is null while there are no rules to show. */
    void changed(@Nullable Snapshot snapshot, int caret);
  }

  private final ListenerList<Listener> listeners = new ListenerList<>();
  private @Nullable Snapshot snapshot;
  private int caret;

  /** Adds a listener, and tells it how things stand. */
  public void subscribe(Listener listener) {
    listeners.add(listener);
    listener.changed(snapshot, caret);
  }

  public void unsubscribe(Listener listener) {
    listeners.remove(listener);
  }

  public void publish(Snapshot latest, int offset) {
    snapshot = latest;
    moveCaret(offset);
  }

  public void moveCaret(int offset) {
    caret = offset;
    listeners.forEach(listener -> listener.changed(snapshot, caret));
  }
}
