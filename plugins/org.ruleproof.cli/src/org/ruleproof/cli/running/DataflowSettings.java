package org.ruleproof.cli.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ruleproof.cli.invocation.CommandFailure;
import org.ruleproof.cli.invocation.Invocation;
import org.ruleproof.cli.options.BlockFile;
import org.ruleproof.cli.options.Setting;
import org.ruleproof.core.dataflow.Dataflow;
import org.ruleproof.core.dataflow.DeclaredFlow;
import org.ruleproof.core.dataflow.Flow;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.ListValue;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Value;

/** Applies {@code --set} to a data flow diagram, and holds {@code --want} to its names. */
record DataflowSettings(RunOptions options, BlockFile file, Invocation call) {
  Dataflow applyTo(Dataflow written) {
    Dataflow diagram = withConstants(written);
    Map<String, List<Flow>> named = new LinkedHashMap<>();
    for (Flow flow : diagram.flows()) {
      Stream.of(flow.declared().name(), flow.name())
          .distinct()
          .forEach(name -> named.computeIfAbsent(name, any -> new ArrayList<>()).add(flow));
    }
    for (String name : options.want()) {
      if (!named.containsKey(name)) {
        throw CommandFailure.unknown("flow", name, named.keySet());
      }
    }
    diagram.constants().forEach(constant -> named.put(constant.variable().name(), List.of()));
    Map<String, List<Value>> tokens = new HashMap<>();
    for (Setting setting : options.set().settings()) {
      List<Flow> flows = named.get(setting.name());
      if (flows == null) {
        boolean onlyFlows =
            diagram.constants().isEmpty()
                && diagram.declared().stream().noneMatch(DeclaredFlow::isStore);
        throw CommandFailure.unknown(
            onlyFlows ? "flow" : "constant, store or flow", setting.name(), named.keySet());
      }
      flows.forEach(flow -> tokens.put(flow.name(), tokens(setting, flow.declared())));
    }
    return diagram.startingWith(tokens);
  }

  private static List<Value> tokens(Setting setting, DeclaredFlow flow) {
    return flow.isStore()
        ? List.of(setting.value(flow.type()))
        : ((ListValue) setting.value(new Type.ListOf(flow.type()))).elements();
  }

  /**
   * Families, ranges and capacities all rest on the constants, so the file is read again as if it
   * had the values that are set. Each line keeps its number.
   */
  private Dataflow withConstants(Dataflow diagram) {
    Map<Span, Value> values = new TreeMap<>(Comparator.comparingInt(Span::start).reversed());
    for (Setting setting : options.set().settings()) {
      diagram.constants().stream()
          .filter(constant -> constant.variable().name().equals(setting.name()))
          .forEach(
              constant ->
                  values.put(constant.written(), setting.value(constant.variable().type())));
    }
    if (values.isEmpty()) {
      return diagram;
    }
    StringBuilder text = new StringBuilder(diagram.place().source().text());
    values.forEach(
        (place, value) ->
            text.replace(
                place.start(), place.end(), value + place.text().replaceAll("[^\r\n]", "")));
    return (Dataflow) file.loadAs(text.toString(), call);
  }
}
