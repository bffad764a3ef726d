package org.ruleproof.core.associons.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to a table since one reader last asked. Unlike a bookmark, it survives
 * removals.
 */
public final class TableChanges {
  private final ShardedTable table;
  private final ShardedTable.Bookmark bookmark;

  /** A copy of the rows that were new when a removal was about to move them. */
  private @Nullable ShardedTable saved;

  private boolean shrunk;

  TableChanges(ShardedTable table) {
    this.table = table;
    this.bookmark = table.new Bookmark();
    bookmark.advance();
  }

  /** The rows that were added and are still there. */
  public List<Chunk> takeAdded() {
    List<Chunk> added = bookmark.advance();
    if (saved != null) {
      ShardedTable present = table.emptyCopy();
      Chunk.forEach(
          saved.rows(),
          (cells, at) -> {
            if (table.contains(cells, at)) {
              present.add(cells, at);
            }
          });
      added.addAll(present.rows());
      saved = null;
    }
    return added;
  }

  /** Whether any row was removed. */
  public boolean takeShrunk() {
    boolean was = shrunk;
    shrunk = false;
    return was;
  }

  void beforeRemoval() {
    List<Chunk> added = bookmark.advance();
    if (!added.isEmpty()) {
      saved = saved != null ? saved : table.emptyCopy();
      Chunk.forEach(added, saved::add);
    }
  }

  void afterRemoval() {
    bookmark.advance();
    shrunk = true;
  }
}
