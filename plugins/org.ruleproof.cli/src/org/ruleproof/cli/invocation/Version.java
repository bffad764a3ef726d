package org.ruleproof.cli.invocation;

import java.util.Objects;

/** Ruleproof's version, as its jar states it. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.toString(Version.class.getPackage().getImplementationVersion(), "unreleased");
  }
}
