package org.ruleproof.cli;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.ruleproof.api.Extension;
import org.ruleproof.api.internal.JavaFunctions;

/** Finds the Java code in the jars of {@code --with}. */
final class Extensions {
  private Extensions() {}

  static JavaFunctions load() {
    JavaFunctions functions = new JavaFunctions();
    try {
      ServiceLoader.load(Extension.class).forEach(extension -> extension.register(functions::add));
    } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
      throw Stop.usage("cannot load an extension: " + broken);
    }
    return functions;
  }
}
