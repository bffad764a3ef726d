package org.ruleproof.core.dataflow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.dataflow.RandomFamilies.Index;
import org.ruleproof.core.dataflow.RandomFamilies.Output;
import org.ruleproof.core.dataflow.RandomFamilies.Rule;
import org.ruleproof.core.dataflow.RandomFamilies.Use;

/** Interprets {@link RandomFamilies} straight from the manual, with names and lists. */
final class NaiveFamilies {
  /** A rule, by its position, with what it has read. */
  record Job(int rule, Map<String, Integer> read) {}

  record State(Map<String, List<Integer>> flows, Map<Integer, Job> working) {}

  /** A step, as a trace words it. One that fails leads nowhere, and has a code and a line. */
  record Move(int bubble, String words, @Nullable State to, String failure) {}

  /** The steps from a state, and what holds the bubbles back. */
  static final class Prospect {
    final Set<Move> moves = new LinkedHashSet<>();
    final List<NaiveWaiting.Need> needs = new ArrayList<>();
  }

  private record Token(String flow, int value) {}

  private final RandomFamilies model;
  private final int size;

  NaiveFamilies(RandomFamilies model) {
    this.model = model;
    this.size = model.size;
  }

  State initial() {
    Map<String, List<Integer>> flows =
        new TreeMap<>(Map.of("s", List.of(model.start), "up", List.of()));
    for (int i = 0; i < size; i++) {
      flows.put("a[" + i + "]", List.of(i));
      flows.put("ring[" + i + "]", model.ringIsFilled ? List.of(i) : List.of());
      flows.put("back[" + i + "]", List.of());
      flows.put("down[" + i + "]", List.of());
    }
    return new State(flows, Map.of());
  }

  Prospect prospect(State now) {
    Prospect prospect = new Prospect();
    for (int bubble = 0; bubble <= size; bubble++) {
      Job job = now.working().get(bubble);
      if (job != null) {
        write(now, bubble, job, prospect);
      }
      for (int rule = 0; job == null && rule < RandomFamilies.RULES; rule++) {
        if (model.rules.get(rule).ofFamily() == bubble < size) {
          read(now, bubble, rule, prospect);
        }
      }
    }
    return prospect;
  }

  private void read(State now, int bubble, int number, Prospect prospect) {
    Rule rule = model.rules.get(number);
    Map<String, Integer> read = new LinkedHashMap<>();
    Map<String, List<Integer>> flows = new TreeMap<>(now.flows());
    List<String> lacking = new ArrayList<>();
    boolean faults = false;
    boolean holding = false;
    for (Use use : Stream.concat(rule.plus().stream(), rule.stores().stream()).toList()) {
      String name = name(use, bubble, now, read);
      List<Integer> tokens = flows.get(name);
      if (tokens == null) {
        faults = true;
      } else if (tokens.isEmpty()) {
        lacking.add(name);
      } else {
        read.put(name, tokens.get(0));
        holding |= !isStore(name);
        flows.put(name, tokens.subList(isStore(name) ? 0 : 1, tokens.size()));
      }
    }
    need(bubble, holding, lacking, this::writers, prospect);
    if (!lacking.isEmpty()
        || rule.minus().stream()
            .anyMatch(use -> !now.flows().get(name(use, bubble, now, read)).isEmpty())) {
      return;
    }
    if (faults) {
      prospect.moves.add(failed(bubble, number, "read", "precondition"));
    } else if (sum(rule, bubble, read) % 3 != rule.disabledAt()) {
      // What the postcondition needs of a store is read now too.
      rule.ways().forEach(way -> way.forEach(output -> name(output.use(), bubble, now, read)));
      Map<Integer, Job> working = new HashMap<>(now.working());
      working.put(bubble, new Job(number, read));
      State started = new State(flows, working);
      if (rule.atomic()) {
        write(started, bubble, working.get(bubble), prospect);
      } else {
        prospect.moves.add(
            new Move(bubble, name(bubble) + " " + reading(read) + suffix(number), started, ""));
      }
    }
  }

  private void write(State now, int bubble, Job job, Prospect prospect) {
    Rule rule = model.rules.get(job.rule());
    Map<Integer, Job> working = new HashMap<>(now.working());
    working.remove(bubble);
    for (List<Token> tokens :
        rule.ways().stream().flatMap(way -> outcomes(way, bubble, job).stream()).toList()) {
      if (tokens.stream().anyMatch(token -> !now.flows().containsKey(token.flow()))) {
        prospect.moves.add(
            failed(bubble, job.rule(), rule.atomic() ? "fire" : "write", "postcondition"));
        continue;
      }
      Map<String, List<Integer>> flows = new TreeMap<>(now.flows());
      for (Token token : tokens) {
        List<Integer> held =
            new ArrayList<>(isStore(token.flow()) ? List.of() : flows.get(token.flow()));
        held.add(token.value());
        flows.put(token.flow(), held);
      }
      List<String> full =
          flows.keySet().stream().filter(flow -> flows.get(flow).size() > capacity(flow)).toList();
      need(bubble, true, full, this::readers, prospect);
      if (full.isEmpty()) {
        String words =
            "writes " + listed(tokens.stream().map(token -> token.flow() + " = " + token.value()));
        if (rule.atomic()) {
          words =
              (job.read().isEmpty() ? "" : reading(job.read()) + " and ")
                  + words
                  + suffix(job.rule());
        }
        prospect.moves.add(
            new Move(bubble, name(bubble) + " " + words, new State(flows, working), ""));
      }
    }
  }

  private List<List<Token>> outcomes(List<Output> way, int bubble, Job job) {
    int sum = sum(model.rules.get(job.rule()), bubble, job.read());
    List<List<Token>> outcomes = List.of(List.of());
    for (Output output : way) {
      for (int k = 0; k < (output.use().index() == Index.EACH ? size : 1); k++) {
        String flow =
            name(output.use(), output.use().index() == Index.EACH ? k : bubble, job.read());
        List<List<Token>> longer = new ArrayList<>();
        for (List<Token> before : outcomes) {
          output
              .added()
              .forEach(
                  added ->
                      longer.add(
                          Stream.concat(
                                  before.stream(), Stream.of(new Token(flow, (sum + added) % 3)))
                              .toList()));
        }
        outcomes = longer;
      }
    }
    return outcomes;
  }

  /** Where any of several bubbles could help, each is a need of its own. */
  private static void need(
      int bubble,
      boolean holding,
      List<String> flows,
      Function<String, IntStream> helpers,
      Prospect prospect) {
    List<List<Integer>> ways = List.of(List.of());
    for (String flow : flows) {
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      helpers
                          .apply(flow)
                          .mapToObj(
                              helper -> Stream.concat(way.stream(), Stream.of(helper)).toList()))
              .toList();
    }
    ways.forEach(way -> prospect.needs.add(new NaiveWaiting.Need(bubble, holding, way)));
  }

  private IntStream writers(String flow) {
    return switch (flow.charAt(0)) {
      case 'r' -> IntStream.of((index(flow) + size - 1) % size);
      case 'u' -> IntStream.range(0, size);
      case 'b' -> IntStream.of(index(flow));
      default -> IntStream.of(size);
    };
  }

  private IntStream readers(String flow) {
    return IntStream.of(flow.startsWith("ring") || flow.startsWith("down") ? index(flow) : size);
  }

  private int capacity(String flow) {
    return flow.startsWith("ring") || flow.equals("up") ? model.capacity : 1;
  }

  private int sum(Rule rule, int bubble, Map<String, Integer> read) {
    return Stream.concat(rule.plus().stream(), rule.stores().stream())
        .mapToInt(use -> read.get(name(use, bubble, read)))
        .reduce(rule.ofFamily() ? bubble : 0, Integer::sum);
  }

  private String name(Use use, int own, State now, Map<String, Integer> read) {
    if (use.index() == Index.STORED) {
      read.put("s", now.flows().get("s").get(0));
    }
    return name(use, own, read);
  }

  private String name(Use use, int own, Map<String, Integer> read) {
    return use.name()
        + switch (use.index()) {
          case NONE -> "";
          case OWN, EACH -> "[" + own + "]";
          case NEXT -> "[" + (own + 1) % size + "]";
          case ZERO -> "[0]";
          case STORED -> "[" + read.get("s") + "]";
        };
  }

  String name(int bubble) {
    return bubble == size ? "Q" : "P[" + bubble + "]";
  }

  static boolean isStore(String name) {
    return name.equals("s") || name.startsWith("a[");
  }

  private static int index(String member) {
    return member.charAt(member.length() - 2) - '0';
  }

  private Move failed(int bubble, int rule, String verb, String condition) {
    String words =
        "%s fails to %s by rule %s"
            .formatted(name(bubble), verb, rule % (RandomFamilies.RULES / 2) + 1);
    return new Move(
        bubble, words, null, condition + "-fails " + (RandomFamilies.FIRST_RULE_LINE + rule));
  }

  private static String suffix(int rule) {
    return " (rule " + (rule % (RandomFamilies.RULES / 2) + 1) + ")";
  }

  private static String reading(Map<String, Integer> read) {
    return "reads "
        + listed(read.entrySet().stream().map(each -> each.getKey() + " = " + each.getValue()));
  }

  private static String listed(Stream<String> parts) {
    return parts.reduce((a, b) -> a + ", " + b).orElse("nothing");
  }
}
