package org.ruleproof.io.files;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that could not be read or written, with the reason in plain words. */
public final class FileTrouble extends IOException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  private FileTrouble(String verb, Path file, String reason, @Nullable IOException cause) {
    super("cannot " + verb + " " + file + ": " + reason, cause);
    this.reason = reason;
  }

  public static FileTrouble reading(Path file, String reason) {
    return new FileTrouble("read", file, reason, null);
  }

  public static FileTrouble reading(Path file, IOException cause) {
    return cause instanceof FileTrouble worded
        ? worded
        : new FileTrouble("read", file, reason(cause), cause);
  }

  public static FileTrouble writing(Path file, String reason) {
    return new FileTrouble("write", file, reason, null);
  }

  public static FileTrouble writing(Path file, IOException cause) {
    return cause instanceof FileTrouble worded
        ? worded
        : new FileTrouble("write", file, reason(cause), cause);
  }

  /** Any failure of input or output, with its file if it names one. */
  public static String describe(IOException failure) {
    if (failure instanceof FileSystemException located) {
      return located.getFile() + ": " + reason(failure);
    }
    return Objects.toString(failure.getMessage(), "input or output failed");
  }

  /** The cause alone, without the file. */
  public static String reason(IOException failure) {
    if (failure instanceof FileTrouble worded) {
      return worded.reason;
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof CharacterCodingException) {
      return "it is not in the encoding that was named";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException located ? located.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system refused");
  }
}
