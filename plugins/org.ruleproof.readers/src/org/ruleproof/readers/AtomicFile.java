package org.ruleproof.readers;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** An output file that appears whole on {@link #commit}, or not at all. */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final Writer writer;

  private AtomicFile(Path target, Path draft, Writer writer) {
    this.target = target;
    this.draft = draft;
    this.writer = writer;
  }

  /** Starts a file in UTF-8. A device or pipe cannot be replaced, and is written directly. */
  public static AtomicFile create(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      return new AtomicFile(file, file, Files.newBufferedWriter(file));
    }
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".ruleproof-" + UUID.randomUUID() + ".tmp");
    try {
      Writer writer = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW);
      // An interrupt from the keyboard ends the process without closing anything.
      draft.toFile().deleteOnExit();
      return new AtomicFile(target, draft, writer);
    } catch (NoSuchFileException e) {
      throw new IOException("cannot write " + file + ": its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new IOException("cannot write " + file + ": permission denied", e);
    }
  }

  public Writer writer() {
    return writer;
  }

  /** Puts what was written in the place of the file. */
  public void commit() throws IOException {
    writer.close();
    if (!draft.equals(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Drops what was written, unless it is committed. */
  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      if (!draft.equals(target)) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
