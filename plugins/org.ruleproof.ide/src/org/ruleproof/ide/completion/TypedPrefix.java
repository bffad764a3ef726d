package org.ruleproof.ide.completion;

import java.util.Locale;

/** What has been typed of a name. Letter case and quotes make no difference. */
public record TypedPrefix(String typed) {
  public TypedPrefix {
    typed = plain(typed);
  }

  public boolean begins(String name) {
    return plain(name).startsWith(typed);
  }

  /** Whether this much, or more, has been typed. */
  public boolean continues(String start) {
    return typed.startsWith(plain(start));
  }

  /**
   * From two letters on, a name also matches in its middle: {@code due} finds {@code total-due}.
   */
  public boolean matches(String name) {
    return typed.length() > 1 ? plain(name).contains(typed) : begins(name);
  }

  private static String plain(String name) {
    return name.replace("`", "").replace("\"", "").toLowerCase(Locale.ROOT);
  }
}
