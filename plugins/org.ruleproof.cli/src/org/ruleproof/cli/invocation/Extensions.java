package org.ruleproof.cli.invocation;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.ruleproof.api.Extension;
import org.ruleproof.api.internal.JavaFunctions;

/** Finds the Java code in the jars of {@code --with}. */
public final class Extensions {
  private Extensions() {}

  public static JavaFunctions load() {
    JavaFunctions functions = new JavaFunctions();
    try {
      ServiceLoader.load(Extension.class).forEach(extension -> extension.register(functions::add));
    } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
      throw CommandFailure.usage("cannot load an extension: " + broken);
    }
    return functions;
  }
}
