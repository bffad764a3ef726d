package org.ruleproof.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that a command reads, which its output must not replace. */
public final class InputFiles {
  private final Map<Path, String> uses = new LinkedHashMap<>();

  /**
   * Notes a file, which need not exist.
   *
   * @param use why it is needed, as in "facts are loaded from it"
   */
  public void add(Path file, String use) {
    uses.putIfAbsent(file, use);
  }

  /** Refuses a file that is one of them, under any of its names. */
  public void requireOther(Path output) throws FileTrouble {
    for (Map.Entry<Path, String> input : uses.entrySet()) {
      if (replaces(output, input.getKey())) {
        throw FileTrouble.writing(output, input.getValue() + "; write somewhere else");
      }
    }
  }

  /** A terminal or a pipe can be both read and written, and loses nothing by it. */
  public static boolean replaces(Path output, Path input) throws FileTrouble {
    try {
      return Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input);
    } catch (IOException failure) {
      throw FileTrouble.writing(output, failure);
    }
  }
}
