package org.ruleproof.cli;

import java.nio.file.Path;

/** What it takes to start the command line in a process of its own. */
final class ChildJvm {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private ChildJvm() {}
}
