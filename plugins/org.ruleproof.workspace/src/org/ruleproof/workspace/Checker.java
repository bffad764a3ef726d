package org.ruleproof.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.core.limits.Cancelled;
import org.ruleproof.io.loading.LoadedFile;

/**
 * Finds what is wrong with files of every format, for every front end, and remembers the solver's
 * findings by block. Any thread may use it.
 */
public final class Checker {
  /** Besides those of the file at hand, which may have any number. */
  private static final int MOST_BLOCKS = 1000;

  private record Key(Path file, String block) {}

  private final CheckOptions options;
  private final Map<Key, CachedFindings> cache = new LinkedHashMap<>();

  /** What it remembers holds for these options; when they change, make a new one. */
  public Checker(CheckOptions options) {
    this.options = options;
  }

  /**
   * The fast pass's findings, and the solver's for blocks that have not changed. It does not wait.
   */
  public List<Finding> known(LoadedFile file) {
    return collect(
        file,
        file.document().parts(),
        part ->
            part.blockers().isEmpty() ? cached(file, part, file.basis(part)) : Optional.empty());
  }

  /**
   * What can soon be proved near the lines that have changed since each block was last checked.
   *
   * @throws Cancelled if the token fires
   */
  public List<Finding> nearEdits(LoadedFile file, Cancellation token) {
    List<Finding> found = new ArrayList<>();
    for (Document.Part part : file.document().parts()) {
      CachedFindings last = stored(file, part);
      if (last != null && part.blockers().isEmpty() && last.movedTo(file.basis(part)).isEmpty()) {
        found.addAll(part.findingsNear(last.editedSince(file.basis(part)), cancelledBy(token)));
      }
    }
    return found;
  }

  /**
   * Every finding.
   *
   * @throws Cancelled if the token fires; the blocks that were finished are remembered
   */
  public List<Finding> check(LoadedFile file, Cancellation token) {
    return check(file, file.document().parts(), token);
  }

  /** The same for some blocks of the file, and for what lies outside any block. */
  public List<Finding> check(LoadedFile file, List<Document.Part> parts, Cancellation token) {
    return collect(file, parts, part -> Optional.of(expensive(file, part, token)));
  }

  /** The solver's findings for a block, with those that the user has suppressed. */
  public List<Finding> expensive(LoadedFile file, Document.Part part, Cancellation token) {
    if (!part.blockers().isEmpty()) {
      return List.of();
    }
    CheckOptions cancellable = cancelledBy(token);
    LoadedFile.Basis basis = file.basis(part);
    List<Finding> findings =
        cached(file, part, basis).orElseGet(() -> file.validate(part, true, cancellable));
    // A solver that was interrupted may have answered `undecided`, which must not be kept.
    cancellable.budget().check();
    Key key = new Key(file.path(), part.name());
    synchronized (cache) {
      // Findings that still hold are stored anew too, so that they let go of the older text.
      cache.remove(key);
      cache.put(key, new CachedFindings(basis, findings));
      if (cache.size() > MOST_BLOCKS + file.document().parts().size()) {
        cache.remove(cache.keySet().iterator().next());
      }
    }
    return findings;
  }

  /** The solver finds again all that the fast pass proves, so that pass serves only until then. */
  private List<Finding> collect(
      LoadedFile file,
      List<Document.Part> parts,
      Function<Document.Part, Optional<List<Finding>>> solver) {
    List<Finding> found = new ArrayList<>(file.document().problems());
    for (Document.Part part : parts) {
      Optional<List<Finding>> proved = solver.apply(part);
      found.addAll(proved.isPresent() ? part.basicFindings() : file.validate(part, false, options));
      proved.ifPresent(found::addAll);
    }
    return file.document().presentable(found);
  }

  private Optional<List<Finding>> cached(
      LoadedFile file, Document.Part part, LoadedFile.Basis basis) {
    return Optional.ofNullable(stored(file, part)).flatMap(last -> last.movedTo(basis));
  }

  private @Nullable CachedFindings stored(LoadedFile file, Document.Part part) {
    synchronized (cache) {
      return cache.get(new Key(file.path(), part.name()));
    }
  }

  private CheckOptions cancelledBy(Cancellation token) {
    return new CheckOptions(
        options.budget().cancelledBy(token), options.explainInfos(), options.java());
  }
}
