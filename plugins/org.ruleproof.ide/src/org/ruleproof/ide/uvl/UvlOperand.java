package org.ruleproof.ide.uvl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ruleproof.formats.uvl.UvlSyntax;
import org.ruleproof.ide.uvl.UvlDeclarations.Feature;
import org.ruleproof.ide.uvl.UvlDeclarations.Imported;

/** A feature as a constraint of the main file writes it, with the aliases that lead to it. */
record UvlOperand(String written, Feature feature) {
  /** A few files can double the tree at each level of imports. */
  private static final int MOST = 200_000;

  /** Those of the file, then those of the models that are mounted in its tree. */
  static List<UvlOperand> of(UvlDeclarations main) {
    List<UvlOperand> all = new ArrayList<>();
    Deque<Map.Entry<String, UvlDeclarations>> open = new ArrayDeque<>();
    open.add(Map.entry("", main));
    for (int mounts = 0; !open.isEmpty() && all.size() < MOST && mounts < 1000; mounts++) {
      String aliases = open.element().getKey();
      UvlDeclarations file = open.remove().getValue();
      for (Feature feature : file.features.values()) {
        String name = feature.symbol().name();
        Imported mounted = file.importOf(name).orElse(null);
        if (mounted == null) {
          all.add(new UvlOperand(aliases + UvlSyntax.spelling(name), feature));
        } else if (mounted.model() != null && mounted.model() != main) {
          open.add(Map.entry(aliases + mounted.alias().place().text() + ".", mounted.model()));
        }
      }
    }
    return all;
  }

  Stream<String> attributes() {
    return feature.attributes().keySet().stream()
        .map(key -> written + "." + UvlSyntax.spelling(key));
  }

  Stream<String> withAttributes() {
    return Stream.concat(Stream.of(written), attributes());
  }
}
