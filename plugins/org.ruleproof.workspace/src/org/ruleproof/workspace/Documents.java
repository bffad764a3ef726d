package org.ruleproof.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Source;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.formats.uvl.UvlReader;
import org.ruleproof.formats.xlsform.XlsFormReader;
import org.ruleproof.io.files.FileTrouble;
import org.ruleproof.language.RuleReader;

/** Reads a file of any kind. Only the reader that the file needs is loaded. */
public final class Documents {
  private Documents() {}

  /**
   * What is wrong inside the file is in the document's findings, which name it as {@code file}
   * does.
   *
   * @throws FileTrouble if it cannot be read at all
   */
  public static Document read(Path file, Budget budget) throws FileTrouble {
    try {
      long size = Files.size(file);
      if (Files.isDirectory(file)) {
        throw FileTrouble.reading(file, "it is a folder");
      }
      budget.require(Limit.FILE_SIZE, size);
      return readByKind(file, budget);
    } catch (IOException failure) {
      throw FileTrouble.reading(file, failure);
    } catch (LimitExceeded exceeded) {
      return Document.refused(Finding.limit(Source.of(file.toString(), "").whole(), exceeded));
    }
  }

  private static Document readByKind(Path file, Budget budget) throws IOException {
    FileKind kind =
        FileKind.of(file)
            .orElseThrow(
                () ->
                    FileTrouble.reading(
                        file, "its name does not end in .rules, .uvl, .xlsx or .xls"));
    return switch (kind) {
      case RULES -> RuleReader.read(file, budget);
      case FEATURE_MODEL -> UvlReader.read(file, budget);
      case WORKBOOK -> XlsFormReader.read(file, budget);
    };
  }
}
