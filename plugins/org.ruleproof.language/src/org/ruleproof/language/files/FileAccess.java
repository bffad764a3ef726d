package org.ruleproof.language.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;

/** Gives the content of rule files and tables. */
@FunctionalInterface
public interface FileAccess {
  FileAccess DISK = FileAccess::fromDisk;

  /**
   * The bytes of the file.
   *
   * @throws LimitExceeded if there are more than the budget allows
   */
  byte[] read(Path file, Budget budget) throws IOException;

  /** Prefers an editor's text, which it asks for by absolute, normal path, to what this gives. */
  default FileAccess overlaidBy(Function<Path, Optional<String>> unsaved) {
    return (file, budget) -> {
      Optional<String> text = unsaved.apply(file.toAbsolutePath().normalize());
      return text.isPresent() ? text.get().getBytes(StandardCharsets.UTF_8) : read(file, budget);
    };
  }

  /** Why a file could not be read, to follow its name. */
  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission is denied"
        : String.valueOf(failure.getMessage());
  }

  private static byte[] fromDisk(Path file, Budget budget) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    budget.require(Limit.FILE_SIZE, Files.size(file));
    // A pipe or a device has no size to ask for.
    int most = (int) Math.min(budget.allowed(Limit.FILE_SIZE), Integer.MAX_VALUE - 9);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(most + 1);
      budget.require(Limit.FILE_SIZE, content.length);
      return content;
    }
  }
}
