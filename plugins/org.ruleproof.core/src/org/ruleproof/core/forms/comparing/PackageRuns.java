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

  private final PackageVersions versions;
  private final Map<String, Value> inputs;
  private final Activation before;
  private final Activation after;
  private boolean accepted = true;

  /** Takes values of the old version's types, by their names in the new. */
  PackageRuns(PackageVersions versions, Map<String, Value> inputs, Budget budget) {
    this.versions = versions;
    this.inputs = inputs;
    DiffOptions options = versions.options;
    before = new Activation(versions.older, options.java(), budget);
    after = new Activation(versions.newer, options.java(), budget);
    for (Input was : versions.older.inputs()) {
      Value value = inputs.get(versions.renamed(was.name()));
      if (value != null) {
        give(before, was, value);
        if (accepted
            && versions.latter(was) instanceof Input now
            && ValueMapping.overlap(was.type(), now.type())) {
          give(after, now, ValueMapping.convert(value, was.type(), now.type()));
        }
      }
    }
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
    Map<String, Value> used = new LinkedHashMap<>();
    Stream.concat(old, needed(versions.newer, after, now).map(Input::name))
        .filter(inputs::containsKey)
        .forEach(name -> used.put(name, inputs.get(name)));
    return used;
  }

  /** A run that is cut short does not tell which inputs led it there. */
  private Stream<Input> needed(EquationPackage rules, Activation run, Definition wanted) {
    if (run(run, wanted).filter(Ending::gaveValue).isPresent()) {
      return run.used().stream();
    }
    BitSet behind = PackageVersions.behind(rules, List.of(wanted));
    return rules.inputs().stream().filter(input -> behind.get(input.slot()));
  }

  private void give(Activation run, Input input, Value value) {
    try {
      if (value == Value.ABSENT) {
        accepted = false;
      } else {
        run.update(input, value);
      }
    } catch (BadValue refused) {
      accepted = false;
    }
  }

  private Optional<Ending> run(Activation run, Definition wanted) {
    if (!accepted) {
      return Optional.empty();
    }
    try {
      if (run.request(List.of(wanted)) instanceof Response.Prompt prompt) {
        return Optional.of(new Ending(Value.ABSENT, prompt.input()));
      }
      return run.known(wanted).map(value -> new Ending(value, null));
    } catch (RunFailure failure) {
      return failure
          .fault()
          .filter(fault -> fault.reason() != Fault.Reason.EXTERNAL)
          .map(fault -> new Ending(Value.ABSENT, null));
    }
  }
}
