package org.ruleproof.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Limit;
import org.ruleproof.core.limits.LimitExceeded;
import org.ruleproof.io.workbook.BadWorkbook;
import org.ruleproof.io.workbook.Workbook;
import org.ruleproof.language.files.FileAccess;
import org.ruleproof.ui.preferences.Settings;

/**
 * Tells an XLSForm from any other workbook, which Ruleproof leaves alone: it has a survey sheet.
 */
public final class XlsFormDescriber implements IContentDescriber {
  /** False for one that cannot be read, which may be a form that is damaged. */
  static boolean isOtherWorkbook(Path workbook, Budget budget) throws IOException {
    try {
      return !hasSurvey(FileAccess.DISK.read(workbook, budget), budget);
    } catch (BadWorkbook | LimitExceeded unreadable) {
      return false;
    }
  }

  @Override
  public int describe(InputStream content, @Nullable IContentDescription description)
      throws IOException {
    Budget budget = Settings.budget(Cancellation.NEVER);
    byte[] bytes = content.readNBytes(Math.toIntExact(budget.allowed(Limit.FILE_SIZE)));
    try {
      return hasSurvey(bytes, budget) ? VALID : INVALID;
    } catch (BadWorkbook | LimitExceeded unreadable) {
      return INVALID;
    }
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }

  private static boolean hasSurvey(byte[] workbook, Budget budget) throws BadWorkbook {
    return Workbook.read(workbook, Set.of(), budget).sheetNames().stream()
        .map(String::strip)
        .anyMatch("survey"::equalsIgnoreCase);
  }
}
