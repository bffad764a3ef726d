package org.ruleproof.core.associons.store;

/**
 * Moves cells between rows and registers. One or two are spared a loop that costs more than they.
 */
final class Registers {
  private Registers() {}

  /** Puts the cells of the row that starts at an offset into some registers. */
  static void scatter(int[] cells, int at, int[] targets, int[] registers) {
    if (targets.length == 1) {
      registers[targets[0]] = cells[at];
    } else if (targets.length == 2) {
      registers[targets[0]] = cells[at];
      registers[targets[1]] = cells[at + 1];
    } else {
      for (int i = 0; i < targets.length; i++) {
        registers[targets[i]] = cells[at + i];
      }
    }
  }

  /** Makes the row that starts at an offset from some registers. */
  static void gather(int[] registers, int[] sources, int[] cells, int at) {
    if (sources.length == 1) {
      cells[at] = registers[sources[0]];
    } else if (sources.length == 2) {
      cells[at] = registers[sources[0]];
      cells[at + 1] = registers[sources[1]];
    } else {
      for (int i = 0; i < sources.length; i++) {
        cells[at + i] = registers[sources[i]];
      }
    }
  }
}
