package org.ruleproof.ide.navigation;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ruleproof.ide.SourcePaths;
import org.ruleproof.ide.languages.EditedFile;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.language.symbols.Symbol;

/** The declarations that go by one name together: a symbol, and whatever is tied to it. */
final class LinkedSymbols {
  /** Each reading of a file makes its own symbols, so they are known by place. */
  private record Key(Path file, int offset, String name) {
    static Key of(Symbol symbol) {
      return new Key(SourcePaths.fileOf(symbol.place()), symbol.place().start(), symbol.name());
    }
  }

  private final String name;
  private final Set<Key> members = new HashSet<>();

  LinkedSymbols(Symbol symbol, Collection<EditedFile> files) {
    name = symbol.name();
    members.add(Key.of(symbol));
    List<List<Key>> ties =
        files.stream()
            .flatMap(file -> file.symbols().namesakes().stream())
            .filter(tie -> tie.one().name().equals(name))
            .map(tie -> List.of(Key.of(tie.one()), Key.of(tie.other())))
            .toList();
    boolean grew = true;
    while (grew) {
      grew = false;
      for (List<Key> tie : ties) {
        grew |= !Collections.disjoint(members, tie) && members.addAll(tie);
      }
    }
  }

  List<Occurrence> in(EditedFile file) {
    return file.symbols().occurrences().stream()
        .filter(
            each -> each.symbol().name().equals(name) && members.contains(Key.of(each.symbol())))
        .toList();
  }
}
