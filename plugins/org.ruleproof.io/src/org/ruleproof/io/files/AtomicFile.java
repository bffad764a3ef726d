package org.ruleproof.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: whatever goes wrong, its old content stays. */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text));
  }

  /** Writes in UTF-8. A file that exists keeps its permissions, and a link is followed. */
  public static void write(Path file, Content content) throws IOException {
    write(file, UTF_8, content);
  }

  /** The same, in another encoding. */
  public static void write(Path file, Charset charset, Content content) throws IOException {
    try {
      if (!Files.exists(file)) {
        replace(file, charset, content);
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), charset, content);
      } else {
        // A device or a pipe must not be replaced.
        try (Writer out = Files.newBufferedWriter(file, charset)) {
          content.writeTo(out);
        }
      }
    } catch (IOException failure) {
      throw FileTrouble.writing(file, failure);
    }
  }

  private static void replace(Path file, Charset charset, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".ruleproof-" + unique + ".tmp");
    // An interrupt can end the process before `finally` is reached.
    Thread sweeper = new Thread(() -> draft.toFile().delete());
    Runtime.getRuntime().addShutdownHook(sweeper);
    try {
      try (Writer out = Files.newBufferedWriter(draft, charset, CREATE_NEW)) {
        keepPermissions(file, draft);
        content.writeTo(out);
      }
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
      dismiss(sweeper);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      view.setPermissions(Files.getPosixFilePermissions(file));
    }
  }

  private static void dismiss(Thread sweeper) {
    try {
      Runtime.getRuntime().removeShutdownHook(sweeper);
    } catch (IllegalStateException shuttingDown) {
      // It has run already, or will find nothing to do.
    }
  }
}
