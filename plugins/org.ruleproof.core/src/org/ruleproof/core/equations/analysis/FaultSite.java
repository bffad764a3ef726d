package org.ruleproof.core.equations.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.Table;
import org.ruleproof.core.expr.Operator;
import org.ruleproof.core.expr.encoding.FaultCondition;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.findings.FaultKind;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;

/** An expression that may fault. However many ways lead to it, it gives one finding. */
public record FaultSite(Fault.Reason reason, Span place, @Nullable Operator operator) {
  public static FaultSite of(FaultCondition hazard) {
    return new FaultSite(hazard.reason(), hazard.place(), hazard.operator());
  }

  public boolean isReported() {
    return FaultKind.of(reason).isPresent();
  }

  /** Whether a run's fault is the one of this site. */
  public boolean raised(Fault fault) {
    return fault.reason() == reason && fault.place().equals(place);
  }

  public Optional<Table> table() {
    return operator instanceof Table table ? Optional.of(table) : Optional.empty();
  }

  /**
   * The finding for a run that met the fault.
   *
   * @param owner the name of the definition in whose text it lies
   * @param effect what the fault does, as a sentence without its full stop
   */
  public Finding finding(String owner, Fault fault, String effect) {
    FaultKind kind = FaultKind.of(reason).orElseThrow();
    return kind.finding(place, table().map(Table::symbol).orElse(owner))
        .advising(
            effect
                + (kind.quotesRun() ? ": " + fault.getMessage().replaceFirst("\\.$", "") : "")
                + ". "
                + kind.cure());
  }

  /** That it can fault: a message, or a question to follow "whether". */
  public String claim() {
    return FaultKind.of(reason).orElseThrow().claim(place);
  }
}
