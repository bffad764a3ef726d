package org.ruleproof.ide.trial;

/**
 * One of the choices of a question.
 *
 * @param key what {@link Trial#why} knows it by
 * @param name that of the answer which a click on it changes
 * @param answer what that answer then is; empty if it is taken back
 * @param possible false if it is shown not to go with the other answers
 */
public record TrialOption(
    String key,
    String label,
    String hint,
    String name,
    String answer,
    boolean selected,
    boolean possible) {}
