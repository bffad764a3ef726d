package org.ruleproof.api.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.run.FinalStore;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.io.facts.CsvFacts;
import org.ruleproof.io.facts.RelationFile;
import org.ruleproof.io.files.AtomicFile;
import org.ruleproof.io.files.FileTrouble;

/** Writes the relations of a run of associons, each to a CSV file of its own. */
public final class RelationFolder {
  private RelationFolder() {}

  /** It refuses to replace a file that was loaded, which may hold more than its relation does. */
  public static void write(
      Associons block, FinalStore outcome, CsvFacts facts, Path folder, Cancellation cancellation)
      throws IOException {
    List<RelationFile> files = RelationFile.all(block, outcome);
    List<Path> loaded =
        block.loads().stream()
            .flatMap(load -> facts.file(load).stream())
            .filter(Files::exists)
            .toList();
    for (RelationFile file : files) {
      Path target = file.in(folder);
      for (Path source : loaded) {
        if (Files.exists(target) && Files.isSameFile(target, source)) {
          throw FileTrouble.writing(
              target, new IOException("facts are loaded from it; name another folder"));
        }
      }
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException failure) {
      throw FileTrouble.writing(folder, failure);
    }
    for (RelationFile file : files) {
      AtomicFile.write(file.in(folder), out -> file.write(out, cancellation));
    }
  }
}
