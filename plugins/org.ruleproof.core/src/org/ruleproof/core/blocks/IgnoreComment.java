package org.ruleproof.core.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ruleproof.core.findings.Code;

/** A comment of the form {@code // ruleproof: ignore code, code}. */
public final class IgnoreComment {
  private static final Pattern START =
      Pattern.compile("(?://|/\\*)\\h*+ruleproof\\h*+:\\h*+ignore\\h", Pattern.CASE_INSENSITIVE);

  private IgnoreComment() {}

  /**
   * The codes that a comment lists, if it is one of these. The list ends at the first word that is
   * no code, so that a reason may follow it.
   */
  public static List<Code> codes(String comment) {
    Matcher start = START.matcher(comment);
    if (!start.lookingAt()) {
      return List.of();
    }
    return Arrays.stream(
            comment.substring(start.end()).toLowerCase(Locale.ROOT).split("[^a-z0-9-]+"))
        .filter(word -> !word.isEmpty())
        .map(Code::named)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }
}
