package org.ruleproof.core.forms.comparing;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.blocks.DiffOptions;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.run.Activation;
import org.ruleproof.core.equations.run.Response;
import org.ruleproof.core.equations.run.RunFailure;
import org.ruleproof.core.findings.Fault;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.BadValue;
import org.ruleproof.core.values.Value;

/** Real runs of two versions of a package on the same inputs. */
final class PackageRuns {
  /**
   * How a request ended.
   *
   * @param value absent if it failed, or lacked an input
   */
  record Ending(Value value, @Nullable Input lacked) {
    /** Of a request for all the equations. */
    static final Ending SUCCESS = new Ending(Value.SIGNAL, null);

    boolean gaveValue() {
      return value != Value.ABSENT;
    }

    boolean agreesWith(Ending other) {
      return ValueMapping.portable(value).equals(ValueMapping.portable(other.value));
    }

    /** To follow the name of what was wanted. */
    String since(Ending before) {
      return "was "
          + before.worded()
          + " and "
          + (lacked == null ? "is " + worded() : "now " + trouble());
    }

    /** Why there is no value. */
    String trouble() {
      return lacked == null ? "fails" : "needs `" + lacked.name() + "`";
    }

    private String worded() {
      return gaveValue() ? value.toString() : "a failed run";
    }
  }

  /** What a version makes of the inputs, before it computes anything. */
  enum Reception {
    ACCEPTS,
    REFUSES,
    /** A {@code requires} needs Java, or too many steps. */
    UNKNOWN
  }

  private final PackageVersions versions;
  private final Map<String, Value> inputs;
  private final Activation before;
  private final Activation after;
  private final Reception byOld;
  private final Reception byNew;

  /** Takes values of the old version's types, by their names in the new. */
  PackageRuns(PackageVersions versions, Map<String, Value> inputs, Budget budget) {
    this.versions = versions;
    this.inputs = inputs;
    DiffOptions options = versions.options;
    before = new Activation(versions.older, options.java(), budget);
    after = new Activation(versions.newer, options.java(), budget);
    Map<Input, Value> forOld = new LinkedHashMap<>();
    Map<Input, Value> forNew = new LinkedHashMap<>();
    for (Input was : versions.older.inputs()) {
      Value value = inputs.get(versions.renamed(was.name()));
      if (value != null) {
        forOld.put(was, value);
        if (value != Value.ABSENT
            && versions.latter(was) instanceof Input now
            && ValueMapping.overlap(was.type(), now.type())) {
          forNew.put(now, ValueMapping.convert(value, was.type(), now.type()));
        }
      }
    }
    byOld = give(before, forOld);
    byNew = give(after, forNew);
  }

  Reception reception(EquationPackage version) {
    return version == versions.older ? byOld : byNew;
  }

  /** Nothing if it cannot be tried. */
  Optional<Ending> ofOld(Definition wanted) {
    return run(before, wanted);
  }

  Optional<Ending> ofNew(Definition wanted) {
    return run(after, wanted);
  }

  /** Whether the old version gives every value, but for those that need Java to be tried. */
  boolean oldSucceeds() {
    return versions.older.equations().stream()
        .flatMap(each -> ofOld(each).stream())
        .allMatch(Ending::gaveValue);
  }

  /** The inputs that it takes to repeat the runs of a definition. */
  Map<String, Value> inputsBehind(@Nullable Definition was, Definition now) {
    Stream<String> old =
        Stream.ofNullable(was)
            .flatMap(each -> needed(versions.older, before, each))
            .map(input -> versions.renamed(input.name()));
    return checkedInputs(Stream.concat(old, needed(versions.newer, after, now).map(Input::name)));
  }

  /**
   * Some inputs, and those that the {@code requires} of either version read, by their new names.
   */
  Map<String, Value> checkedInputs(Stream<String> also) {
    Map<String, Value> used = new LinkedHashMap<>();
    Stream.concat(also, checked())
        .filter(inputs::containsKey)
        .forEach(name -> used.put(name, inputs.get(name)));
    return used;
  }

  private Stream<String> checked() {
    return Stream.concat(
        before.checkedInputs().keySet().stream().map(versions::renamed),
        after.checkedInputs().keySet().stream());
  }

  /** A run that is cut short does not tell which inputs led it there. */
  private Stream<Input> needed(EquationPackage rules, Activation run, Definition wanted) {
    if (run(run, wanted).filter(Ending::gaveValue).isPresent()) {
      return run.used().stream();
    }
    BitSet behind = PackageVersions.behind(rules, List.of(wanted));
    return rules.inputs().stream().filter(input -> behind.get(input.slot()));
  }

  private static Reception give(Activation run, Map<Input, Value> inputs) {
    if (inputs.containsValue(Value.ABSENT)) {
      return Reception.REFUSES;
    }
    try {
      inputs.forEach(run::update);
      run.checkRequires();
      return Reception.ACCEPTS;
    } catch (BadValue refused) {
      return Reception.REFUSES;
    } catch (RunFailure failure) {
      return isOfTheRules(failure) ? Reception.REFUSES : Reception.UNKNOWN;
    }
  }

  private static boolean isOfTheRules(RunFailure failure) {
    return failure.fault().filter(fault -> fault.reason() != Fault.Reason.EXTERNAL).isPresent();
  }

  private Optional<Ending> run(Activation run, Definition wanted) {
    if (byOld != Reception.ACCEPTS || byNew != Reception.ACCEPTS) {
      return Optional.empty();
    }
    try {
      if (run.request(List.of(wanted)) instanceof Response.Prompt prompt) {
        return Optional.of(new Ending(Value.ABSENT, prompt.input()));
      }
      return run.known(wanted).map(value -> new Ending(value, null));
    } catch (RunFailure failure) {
      return isOfTheRules(failure) ? Optional.of(new Ending(Value.ABSENT, null)) : Optional.empty();
    }
  }
}
