package org.ruleproof.ui.tryit;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;

/** What was answered to each block. It follows a block whose file has been moved or renamed. */
final class KeptAnswers<T> {
  private final Map<TrialPage.Key, T> kept = new HashMap<>();
  private final T none;

  KeptAnswers(T none) {
    this.none = none;
  }

  T of(TrialPage.Key key) {
    T own = kept.get(key);
    return own != null
        ? own
        : kept.entrySet().stream()
            .filter(
                each ->
                    each.getKey().block().equals(key.block())
                        && Files.notExists(each.getKey().file()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(none);
  }

  void put(TrialPage.Key key, T answers) {
    kept.put(key, answers);
  }
}
