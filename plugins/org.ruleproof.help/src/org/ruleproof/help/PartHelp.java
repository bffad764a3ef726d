package org.ruleproof.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.help.IContext;
import org.eclipse.help.IContextProvider;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.ui.follow.Snapshot;
import org.ruleproof.ui.follow.SnapshotPublisher;

/** Answers F1 in one of Ruleproof's editors or views. */
record PartHelp(IWorkbenchPart part) implements IContextProvider {
  /** Gives those parts their help, so that they need not know of it. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return adaptable instanceof IWorkbenchPart part
              && part.getSite() != null
              && part.getSite().getId().startsWith("org.ruleproof.")
          ? type.cast(new PartHelp(part))
          : null;
    }
  }

  @Override
  public IContext getContext(Object control) {
    return ManualTopic.about(part.getSite().getId()).or(this::atCaret).orElse(ManualTopic.ECLIPSE);
  }

  /** An open page stays where it is while the caret moves. */
  @Override
  public int getContextChangeMask() {
    return NONE;
  }

  @Override
  public @Nullable String getSearchExpression(Object control) {
    return null;
  }

  private Optional<ManualTopic> atCaret() {
    List<ManualTopic> topics = new ArrayList<>();
    SnapshotPublisher publisher = part.getAdapter(SnapshotPublisher.class);
    if (publisher != null) {
      SnapshotPublisher.Listener once =
          (snapshot, caret) ->
              Optional.ofNullable(snapshot).flatMap(read -> at(read, caret)).ifPresent(topics::add);
      publisher.subscribe(once);
      publisher.unsubscribe(once);
    }
    return topics.stream().findFirst();
  }

  /** The gravest finding there; else the file's format, or the kind of block. */
  private static Optional<ManualTopic> at(Snapshot snapshot, int caret) {
    String extension = snapshot.file().toString().replaceFirst(".*\\.", "");
    return snapshot.findingsAt(caret).stream()
        .min(Comparator.comparing(Finding::severity))
        .map(finding -> ManualTopic.of(finding.code()))
        .or(() -> ManualTopic.about(extension.toLowerCase(Locale.ROOT)))
        .or(
            () ->
                snapshot
                    .partAt(caret)
                    .map(Document.Part::block)
                    .flatMap(block -> ManualTopic.about(block.kind())));
  }
}
