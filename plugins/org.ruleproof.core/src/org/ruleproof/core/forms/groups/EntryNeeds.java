package org.ruleproof.core.forms.groups;

/**
 * What it takes to summarise a group.
 *
 * @param witnesses how many entries can decide what the rules work out from it
 * @param positions the highest number of an entry that a rule names
 * @param opaque whether a rule does something with its list that no few entries decide
 * @param sizes the most entries that its range or a rule asks for
 * @param most how many entries it may have
 */
record EntryNeeds(int witnesses, int positions, boolean opaque, long sizes, long most) {
  static final EntryNeeds NONE = new EntryNeeds(0, 0, false, 0, 0);
  static final EntryNeeds OPAQUE = new EntryNeeds(0, 0, true, 0, 0);

  /** Up to so many entries are all spelled out, where the form stays small. */
  static final int FEW = 12;

  /** The same where a summary decides less, and the most entries to spell out for a reason. */
  static final int MANY = 32;

  /** Enough for a rule about pairs of entries to make a difference. */
  private static final int SEVERAL = 4;

  static EntryNeeds ofWitnesses(int witnesses) {
    return new EntryNeeds(witnesses, 0, false, 0, 0);
  }

  EntryNeeds plus(EntryNeeds other) {
    return new EntryNeeds(
        witnesses + other.witnesses,
        Math.max(positions, other.positions),
        opaque || other.opaque,
        Math.max(sizes, other.sizes),
        Math.max(most, other.most));
  }

  /**
   * How many entries to spell out, where so many are answered. One beyond the witnesses is for the
   * question itself, which may be about any entry.
   */
  Spelled spell(int answered, boolean generous) {
    int room = Math.max(Math.max(answered, positions), 1);
    int needed = room + witnesses + 1;
    if (opaque && generous) {
      needed = Math.max(needed, Math.max(SEVERAL, sizes < MANY ? (int) sizes + 1 : 0));
    }
    if (most > Math.max(needed, generous ? (opaque ? MANY : FEW) : 0)) {
      return new Spelled(needed, room, true);
    }
    int all = Math.max(Math.max((int) most, answered), 1);
    return new Spelled(all, all, false);
  }

  /**
   * The entries that are spelled out.
   *
   * @param room how many of them are just the entries that their numbers say
   * @param summarised whether more can follow
   */
  record Spelled(int entries, int room, boolean summarised) {}
}
