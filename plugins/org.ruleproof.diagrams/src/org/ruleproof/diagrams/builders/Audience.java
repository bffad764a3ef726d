package org.ruleproof.diagrams.builders;

/** Whom a graph is for. It decides how the e-links of an {@code allow only 1} are given. */
public enum Audience {
  /** Links between every two options would bury a picture, so from four on they meet in a node. */
  PERSON(3),
  /** A program gets each link, short of groups whose links run to tens of thousands. */
  PROGRAM(200);

  final int largestLinkedGroup;

  Audience(int largestLinkedGroup) {
    this.largestLinkedGroup = largestLinkedGroup;
  }
}
