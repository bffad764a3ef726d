package org.ruleproof.reports;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that could not be read or written, with the reason in plain words. */
public final class FileTrouble extends IOException {
  private static final long serialVersionUID = 1L;

  private FileTrouble(String message, @Nullable IOException cause) {
    super(message, cause);
  }

  public static FileTrouble reading(Path file, String reason) {
    return new FileTrouble("cannot read " + file + ": " + reason, null);
  }

  public static FileTrouble reading(Path file, IOException cause) {
    return cause instanceof FileTrouble worded
        ? worded
        : new FileTrouble("cannot read " + file + ": " + reason(cause), cause);
  }

  public static FileTrouble writing(Path file, IOException cause) {
    return cause instanceof FileTrouble worded
        ? worded
        : new FileTrouble("cannot write " + file + ": " + reason(cause), cause);
  }

  /** Any failure of input or output, with its file if it names one. */
  public static String describe(IOException failure) {
    if (failure instanceof FileSystemException located) {
      return located.getFile() + ": " + reason(failure);
    }
    return Objects.toString(failure.getMessage(), "input or output failed");
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException located ? located.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system refused");
  }
}
