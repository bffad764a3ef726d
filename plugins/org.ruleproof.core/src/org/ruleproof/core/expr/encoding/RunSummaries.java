package org.ruleproof.core.expr.encoding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.logic.Term;

/**
 * Encodes each run of a package once for the same arguments. A summary holds its result, and the
 * conditions under which it faults or needs an argument; each call adds its own path to those.
 */
final class RunSummaries {
  private record Key(Function run, List<Encoded> inputs, boolean recording) {}

  private record Summary(Encoded result, Map<PathCondition.Event, Term> events) {}

  private final Map<Function, Set<Variable>> reads = new HashMap<>();
  private final Map<Key, Summary> known = new HashMap<>();
  private final Map<Function, Boolean> straight = new HashMap<>();

  Encoded encode(Function run, List<EncodingPass.Bound> arguments, EncodingPass pass) {
    List<Encoded> given = arguments.stream().map(EncodingPass.Bound::encoded).toList();
    // Whether a nested argument has a value depends on every call that led there, so hardly two
    // keys would be equal. Each is assumed to have one; the run fails where it needs one without.
    boolean assumed =
        pass.inRun && pass.encoder.faults == Encoder.Faults.FAIL && isStraight(run, pass);
    Summary summary =
        summary(
            run,
            assumed ? given.stream().map(each -> Encoded.of(each.value())).toList() : given,
            assumed || pass.reach.isRecording(),
            pass);
    List<Term> supplied = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      Term needed = summary.events().get(new PathCondition.Needed(i));
      if (needed != null) {
        PathCondition.Point before = pass.reach.here();
        pass.reach.narrow(needed);
        pass.force(arguments.get(i));
        pass.reach.returnTo(before);
        supplied.add(assumed ? needed.implies(given.get(i).has()) : pass.terms.truth(true));
      }
    }
    Term allSupplied = pass.terms.and(supplied);
    summary
        .events()
        .forEach(
            (event, when) -> {
              if (!(event instanceof PathCondition.Needed)) {
                pass.reach.note(event, when.and(allSupplied));
              }
            });
    return summary.result().onlyIf(allSupplied);
  }

  /**
   * Whether it has no loop or recursion, so that its arguments alone say which of them it needs.
   */
  private boolean isStraight(Function run, EncodingPass pass) {
    return straight.computeIfAbsent(
        run,
        key -> {
          boolean[] loops = {false};
          Exprs.walkThroughCalls(
              requireNonNull(run.body()),
              part ->
                  loops[0] |=
                      part instanceof Expr.Loop
                          || (part instanceof Expr.Call call
                              && !call.function().isRun()
                              && pass.encoder.reaches(call.function(), call.function())));
          return !loops[0];
        });
  }

  private Summary summary(
      Function run, List<Encoded> arguments, boolean recording, EncodingPass pass) {
    Set<Variable> shared =
        reads.computeIfAbsent(run, key -> Exprs.reads(requireNonNull(run.body())));
    List<Encoded> inputs =
        Stream.concat(arguments.stream(), shared.stream().map(pass.variables::of)).toList();
    Key key = new Key(run, inputs, recording);
    Summary summary = known.get(key);
    if (summary == null) {
      summary = summarise(run, arguments, recording, pass);
      known.put(key, summary);
    }
    return summary;
  }

  private static Summary summarise(
      Function run, List<Encoded> arguments, boolean recording, EncodingPass pass) {
    PathCondition reach =
        recording ? PathCondition.recorded(pass.terms) : PathCondition.ignored(pass.terms);
    List<EncodingPass.Bound> parameters = new ArrayList<>();
    for (Encoded argument : arguments) {
      PathCondition.Point outside = reach.here();
      reach.beginRegion();
      reach.note(new PathCondition.Needed(parameters.size()), pass.terms.truth(true));
      parameters.add(new EncodingPass.Bound(argument, reach.endRegion(outside)));
    }
    Encoded result = pass.encodeApart(run, parameters, reach);
    Map<PathCondition.Event, Term> events = new LinkedHashMap<>();
    // Whether a branch can be taken is judged in its own package.
    reach.arrivals().stream()
        .filter(arrival -> !(arrival.event() instanceof PathCondition.Entering))
        .forEach(arrival -> events.merge(merged(arrival.event()), arrival.when(), Term::or));
    return new Summary(result, events);
  }

  /**
   * Only a missing key and a failed conversion are judged by their operands. Other faults are one
   * for each place.
   */
  private static PathCondition.Event merged(PathCondition.Event event) {
    return event instanceof PathCondition.Faulting fault
            && fault.reason() != Fault.Reason.MISSING_KEY
            && fault.reason() != Fault.Reason.BAD_CONVERSION
        ? new PathCondition.Faulting(fault.reason(), fault.place(), fault.operator(), List.of())
        : event;
  }
}
