package org.ruleproof.cli.options;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.io.files.FileTrouble;

/** Finds the files that a command's arguments stand for. */
public final class FileSearch {
  private FileSearch() {}

  /**
   * The files of all the arguments, each once. It stops the command if there is none.
   *
   * @param endings names the wanted files, for that message
   */
  public static Set<Path> expand(List<Path> arguments, Predicate<Path> wanted, String endings)
      throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path argument : arguments) {
      files.addAll(expand(argument, wanted));
    }
    if (files.isEmpty()) {
      throw CommandFailure.usage(
          "there is no "
              + endings
              + " file in "
              + arguments.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    return files;
  }

  /**
   * A file stands for itself. A folder stands for the wanted files at any depth in it, sorted, but
   * for those that are hidden and the lock files of office programs.
   */
  public static List<Path> expand(Path argument, Predicate<Path> wanted) throws IOException {
    if (!Files.isDirectory(argument)) {
      return List.of(argument);
    }
    // Walking does not follow links, but one that the user names is meant.
    Path root = argument.resolve(".");
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || !isHidden(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A link that leads nowhere is kept, so that reading it says so.
            if (wanted.test(file)
                && !isHidden(file)
                && (Files.isRegularFile(file) || !Files.exists(file))) {
              found.add(argument.normalize().resolve(root.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (isHidden(file) && !file.equals(root)) {
              return FileVisitResult.CONTINUE;
            }
            throw FileTrouble.reading(file.normalize(), failure);
          }
        });
    found.sort(Comparator.comparing(Path::toString));
    return found;
  }

  private static boolean isHidden(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.startsWith("~$");
  }
}
