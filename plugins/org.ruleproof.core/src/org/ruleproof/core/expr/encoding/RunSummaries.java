package org.ruleproof.core.expr.encoding;

import org.ruleproof.core.findings.Fault;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Function;
import org.ruleproof.core.expr.Variable;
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

  Encoded encode(Function run, List<EncodingPass.Bound> arguments, EncodingPass pass) {
    Set<Variable> shared =
        reads.computeIfAbsent(run, key -> Exprs.reads(requireNonNull(run.body())));
    List<Encoded> inputs =
        Stream.concat(
                arguments.stream().map(EncodingPass.Bound::encoded),
                shared.stream().map(pass.variables::of))
            .toList();
    Key key = new Key(run, inputs, pass.reach.isRecording());
    Summary summary = known.get(key);
    if (summary == null) {
      summary = summarise(run, arguments, pass);
      known.put(key, summary);
    }
    summary
        .events()
        .forEach(
            (event, when) -> {
              if (event instanceof PathCondition.Needed needed) {
                PathCondition.Point before = pass.reach.here();
                pass.reach.narrow(when);
                pass.force(arguments.get(needed.parameter()));
                pass.reach.returnTo(before);
              } else {
                pass.reach.note(event, when);
              }
            });
    return summary.result();
  }

  private static Summary summarise(
      Function run, List<EncodingPass.Bound> arguments, EncodingPass pass) {
    PathCondition reach =
        pass.reach.isRecording()
            ? PathCondition.recorded(pass.terms)
            : PathCondition.ignored(pass.terms);
    List<EncodingPass.Bound> parameters = new ArrayList<>();
    for (EncodingPass.Bound argument : arguments) {
      PathCondition.Point outside = reach.here();
      reach.beginRegion();
      reach.note(new PathCondition.Needed(parameters.size()), pass.terms.truth(true));
      parameters.add(new EncodingPass.Bound(argument.encoded(), reach.endRegion(outside)));
    }
    Encoded result = pass.encodeApart(run, parameters, reach);
    Map<PathCondition.Event, Term> events = new LinkedHashMap<>();
    // Whether a branch can be taken is judged in its own package.
    reach.arrivals().stream()
        .filter(arrival -> !(arrival.event() instanceof PathCondition.Entering))
        .forEach(arrival -> events.merge(merged(arrival.event()), arrival.when(), Term::or));
    return new Summary(result, events); }

/** Only a missing key and a failed conversion are judged by their operands. Other faults are one for each place. */
private static PathCondition.Event merged(PathCondition.Event event) {
  return event instanceof PathCondition.Faulting fault && fault.reason() != Fault.Reason.MISSING_KEY && fault.reason() != Fault.Reason.BAD_CONVERSION
      ? new PathCondition.Faulting(fault.reason(), fault.place(), fault.operator(), List.of()) : event;
}
}
