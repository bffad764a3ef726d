package org.ruleproof.sirius;

/** Sirius makes one of these when it first looks for viewpoints, and asks nothing more of it. */
public final class Registrar {
  public Registrar() {
    Sirius.registerViewpoint();
  }
}
