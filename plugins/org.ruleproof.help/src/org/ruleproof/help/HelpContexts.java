package org.ruleproof.help;

import org.eclipse.help.AbstractContextProvider;
import org.eclipse.help.IContext;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;

/** Gives each code a help context, and stands in for Eclipse's own manual where that is absent. */
public final class HelpContexts extends AbstractContextProvider {
  private static final String PREFIX = ManualTopic.BUNDLE + ".";

  static String idOf(String code) {
    return PREFIX + code;
  }

  @Override
  public @Nullable IContext getContext(String id, String locale) {
    return id.startsWith(PREFIX)
        ? Code.named(id.substring(PREFIX.length())).map(ManualTopic::of).orElse(null)
        : ManualTopic.about(id).orElse(null);
  }

  /** A provider that names no plug-ins is asked about all of them, after their own. */
  @Override
  public String @Nullable [] getPlugins() {
    return null;
  }
}
