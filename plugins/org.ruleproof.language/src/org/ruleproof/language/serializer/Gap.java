package org.ruleproof.language.serializer;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ruleproof.language.syntax.Token;

/**
 * The white space and comments between two tokens, parted by what they belong to.
 *
 * @param trailing the comments that end the line of the token before
 * @param detached blank lines, and the comments that one parts from the token after
 * @param leading the rest, which goes with the token after
 */
record Gap(String trailing, String detached, String leading) {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\r\n]");

  static Gap of(String text) {
    List<Token> comments = Token.allOf(text);
    int trailingEnd = -1;
    int leadingStart = 0;
    for (int i = 0; i <= comments.size(); i++) {
      int from = i == 0 ? 0 : comments.get(i - 1).end();
      int to = i == comments.size() ? text.length() : comments.get(i).start();
      List<MatchResult> breaks = LINE_BREAK.matcher(text).region(from, to).results().toList();
      if (trailingEnd < 0 && !breaks.isEmpty()) {
        trailingEnd = from;
        leadingStart = from;
      }
      if (breaks.size() > 1) {
        leadingStart = breaks.get(breaks.size() - 1).start();
      }
    }
    trailingEnd = Math.max(0, trailingEnd);
    return new Gap(
        text.substring(0, trailingEnd),
        text.substring(trailingEnd, leadingStart),
        text.substring(leadingStart));
  }

  /** What stands before a file's first token: a heading stays at the top. */
  static Gap first(String text) {
    Gap gap = of("\n" + text);
    int heading = Math.max(0, gap.detached.length() - 1);
    return new Gap(text.substring(0, heading), "", text.substring(heading));
  }

  static boolean startsLine(String text) {
    return LINE_BREAK.matcher(text.replaceFirst("^\\h+", "")).lookingAt();
  }

  String text() {
    return trailing + detached + leading;
  }
}
