package org.ruleproof.io.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;

/**
 * Gives the content of whole files. Each way to read throws {@link LimitExceeded} for a file that
 * is larger than the budget allows.
 *
 * @param unsaved the text that stands in for a file's, such as an editor's, by absolute, normal
 *     path
 */
public record FileAccess(
    Storage storage, Function<Path, Optional<String>> unsaved, TextDecoder decoder) {
  public static final FileAccess DISK = of(FileAccess::fromDisk);

  /** Where the bytes of files are kept. */
  @FunctionalInterface
  public interface Storage {
    byte[] read(Path file, Budget budget) throws IOException;
  }

  public static FileAccess of(Storage storage) {
    return new FileAccess(storage, file -> Optional.empty(), TextDecoder.STANDARD);
  }

  /** Prefers these texts to all others. */
  public FileAccess overlaidBy(Function<Path, Optional<String>> texts) {
    return new FileAccess(
        storage, file -> texts.apply(file).or(() -> unsaved.apply(file)), decoder);
  }

  public FileAccess decodedBy(TextDecoder other) {
    return new FileAccess(storage, unsaved, other);
  }

  /** The bytes as they are saved. */
  public byte[] bytes(Path file, Budget budget) throws IOException {
    return storage.read(file, budget);
  }

  /** The text, by {@link TextDecoder#decode}. */
  public DecodedText exactText(Path file, Budget budget) throws IOException {
    Optional<String> text = unsavedText(file, budget);
    return text.isPresent()
        ? new DecodedText(text.get(), UTF_8, false, -1)
        : decoder.decode(file, bytes(file, budget));
  }

  /** The text, by {@link TextDecoder#decodeLeniently}. */
  public String text(Path file, Budget budget) throws IOException {
    Optional<String> text = unsavedText(file, budget);
    return text.isPresent() ? text.get() : decoder.decodeLeniently(file, bytes(file, budget));
  }

  /** Why an imported file could not be read, to follow its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission is denied"
        : FileTrouble.reason(failure);
  }

  private Optional<String> unsavedText(Path file, Budget budget) {
    Optional<String> text = unsaved.apply(file.toAbsolutePath().normalize());
    text.ifPresent(each -> budget.require(Limit.FILE_SIZE, each.length()));
    return text;
  }

  private static byte[] fromDisk(Path file, Budget budget) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    budget.require(Limit.FILE_SIZE, Files.size(file));
    // A pipe or a device has no size to ask for.
    try (InputStream in = Files.newInputStream(file)) {
      return readAll(in, budget);
    }
  }

  /** The rest of a stream, within the limit on a file's size. */
  public static byte[] readAll(InputStream in, Budget budget) throws IOException {
    int most = (int) Math.min(budget.allowed(Limit.FILE_SIZE), Integer.MAX_VALUE - 9);
    byte[] content = in.readNBytes(most + 1);
    budget.require(Limit.FILE_SIZE, content.length);
    return content;
  }
}
