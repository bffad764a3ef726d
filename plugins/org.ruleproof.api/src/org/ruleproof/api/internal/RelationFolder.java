package org.ruleproof.api.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ruleproof.core.associons.Associons;
import org.ruleproof.core.associons.run.FinalStore;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.io.facts.RelationFile;
import org.ruleproof.io.files.AtomicFile;
import org.ruleproof.io.files.FileTrouble;
import org.ruleproof.io.files.InputFiles;

/** Writes the relations of a run of associons, each to a CSV file of its own. */
public final class RelationFolder {
  private RelationFolder() {}

  /** It writes nothing if one of them would replace an input. */
  public static void write(
      Associons block,
      FinalStore outcome,
      InputFiles inputs,
      Path folder,
      Cancellation cancellation)
      throws IOException {
    inputs.requireOther(folder);
    List<RelationFile> files = RelationFile.all(block, outcome);
    for (RelationFile file : files) {
      inputs.requireOther(file.in(folder));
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
