package org.ruleproof.ide.checking;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ruleproof.core.blocks.CheckOptions;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.limits.Cancellation;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.LoweredBlock;

/**
 * Gives an editor the findings of a file, all placed in that file, and remembers the solver's by
 * block. Any thread may use it.
 */
public final class Prover {
  /** Besides those of the file at hand, which may have any number. */
  private static final int MOST_BLOCKS = 1000;

  private record Key(Path file, String block) {}

  private final CheckOptions options;
  private final Map<Key, Proof> proofs = new LinkedHashMap<>();

  /** What it remembers holds for these options; when they change, make a new one. */
  public Prover(CheckOptions options) {
    this.options = options;
  }

  /**
   * The quick findings, and those of the solver for blocks that have not changed. It does not wait.
   */
  public List<Finding> known(RuleFile file) {
    return collect(file, block -> recall(block).orElse(List.of()));
  }

  /**
   * Every finding.
   *
   * @throws Cancelled if the token fires; the blocks that were finished are remembered
   */
  public List<Finding> all(RuleFile file, Cancellation token) {
    CheckOptions cancellable =
        new CheckOptions(options.budget().cancelledBy(token), options.explainInfos());
    return collect(file, block -> prove(block, cancellable, MOST_BLOCKS + file.blocks().size()));
  }

  private List<Finding> collect(RuleFile file, Function<LoweredBlock, List<Finding>> deep) {
    List<Finding> found = new ArrayList<>(file.document().problems());
    for (LoweredBlock block : file.blocks()) {
      List<Finding> quick = block.part().quickFindings();
      found.addAll(quick);
      if (quick.stream().noneMatch(finding -> finding.code().stopsCommands())) {
        found.addAll(deep.apply(block));
      }
    }
    return file.document().presentable(found).stream()
        .map(new Elsewhere(file)::broughtIn)
        .sorted(Finding.ORDER)
        .toList();
  }

  /** A proof that still holds is stored anew too, so that it lets go of the older text. */
  private List<Finding> prove(LoweredBlock block, CheckOptions cancellable, int room) {
    Proof.Basis basis = Proof.Basis.of(block);
    List<Finding> findings =
        stored(block)
            .flatMap(proof -> proof.movedTo(basis))
            .orElseGet(() -> block.part().deepFindings(cancellable));
    // A solver that was interrupted may have answered `undecided`, which must not be kept.
    cancellable.budget().check();
    synchronized (proofs) {
      proofs.remove(key(block));
      proofs.put(key(block), new Proof(basis, findings));
      if (proofs.size() > room) {
        proofs.remove(proofs.keySet().iterator().next());
      }
    }
    return findings;
  }

  private Optional<List<Finding>> recall(LoweredBlock block) {
    return stored(block).flatMap(proof -> proof.movedTo(Proof.Basis.of(block)));
  }

  private Optional<Proof> stored(LoweredBlock block) {
    synchronized (proofs) {
      return Optional.ofNullable(proofs.get(key(block)));
    }
  }

  private static Key key(LoweredBlock block) {
    return new Key(block.file().path(), block.part().name());
  }
}
