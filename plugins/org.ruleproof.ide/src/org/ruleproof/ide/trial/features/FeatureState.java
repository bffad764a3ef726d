package org.ruleproof.ide.trial.features;

/** How a feature stands with the choices so far. */
public enum FeatureState {
  OPEN,
  SELECTED,
  UNSELECTED,
  FORCED_ON,
  FORCED_OFF,
  /** The solver could not tell whether it is forced. */
  UNDECIDED;

  public boolean isOn() {
    return this == SELECTED || this == FORCED_ON;
  }

  public boolean isForced() {
    return this == FORCED_ON || this == FORCED_OFF;
  }
}
