package org.ruleproof.api;

/**
 * Supplies what rules leave to Java: {@code external} functions, conversions to opaque types, and
 * actions and tests without a body. The command line finds extensions in the jars of {@code --with}
 * through {@link java.util.ServiceLoader}.
 */
@FunctionalInterface
public interface Extension {
  /** Adds this extension's functions. */
  void register(Registry registry);
}
