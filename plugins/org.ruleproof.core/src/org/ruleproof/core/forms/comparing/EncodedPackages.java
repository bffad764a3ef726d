package org.ruleproof.core.forms.comparing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ruleproof.core.equations.Claim;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Variable;
import org.ruleproof.core.expr.encoding.Encoded;
import org.ruleproof.core.expr.encoding.Encoder;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.logic.CompoundTerms;
import org.ruleproof.core.logic.Model;
import org.ruleproof.core.logic.Term;
import org.ruleproof.core.logic.Terms;
import org.ruleproof.core.values.Value;

/**
 * Two versions of a package run on the same terms, for inputs that both accept. A run that lacks an
 * input has no value, like one that fails.
 */
final class EncodedPackages {
  /** An input's value, and whether the run is given it. */
  private record Given(Term present, Term value) {}

  final SharedEncoder encoder;

  private final PackageVersions versions;
  private final Terms terms;
  private final List<Term> convertible = new ArrayList<>();
  private final Map<Input, Term> inRange = new LinkedHashMap<>();
  private final Map<Span, Term> metInOld;
  private final Map<Span, Term> metInNew;
  private final Map<Input, Given> given = new HashMap<>();
  private final Map<Variable, Encoded> values = new HashMap<>();

  /**
   * Encodes the old version. The new one follows, a definition at a time.
   *
   * @param omissible which inputs of the new version a run may leave out, in both
   */
  EncodedPackages(PackageVersions versions, Predicate<Input> omissible) {
    this.versions = versions;
    encoder =
        new SharedEncoder(Encoder.Faults.FAIL, versions.fingerprints, versions.options.budget());
    terms = encoder.terms();
    for (Input was : versions.older.inputs()) {
      if (versions.latter(was) instanceof Input now) {
        share(was, now, omissible.test(now) ? terms.flag(now.name()) : terms.truth(true));
      } else if (was.value() == null) {
        give(was, terms.truth(true), terms.variable(was.name(), was.type()));
      }
    }
    PackageVersions.inOrder(versions.older).forEach(was -> encode(was));
    BitSet needed = new BitSet();
    versions
        .newer
        .requires()
        .forEach(
            claim ->
                Arrays.stream(versions.newer.dependencies().behind(claim.condition()))
                    .forEach(needed::set));
    PackageVersions.inOrder(versions.newer).stream()
        .filter(now -> needed.get(now.slot()))
        .forEach(now -> encode(now));
    metInOld = encodeRequires(versions.older);
    metInNew = encodeRequires(versions.newer);
  }

  /** That both versions accept the inputs. */
  List<Term> accepted() {
    return Stream.concat(acceptedBy(versions.older).stream(), acceptedBy(versions.newer).stream())
        .distinct()
        .toList();
  }

  /** That one of the versions does, and that the other has values of their types. */
  List<Term> acceptedBy(EquationPackage version) {
    List<Term> conditions = new ArrayList<>(convertible);
    version.inputs().stream().map(inRange::get).filter(Objects::nonNull).forEach(conditions::add);
    version.requires().forEach(claim -> conditions.add(meets(version, claim)));
    return conditions;
  }

  /** That a run is given a value for the input that lies outside its ranges. */
  Term breaches(Input input) {
    return requireNonNull(given.get(input)).present.and(requireNonNull(inRange.get(input)).not());
  }

  /** That a run of the version gets past its {@code requires}. */
  Term meets(EquationPackage version, Claim claim) {
    return requireNonNull((version == versions.older ? metInOld : metInNew).get(claim.place()));
  }

  private Map<Span, Term> encodeRequires(EquationPackage version) {
    Map<Span, Term> met = new HashMap<>();
    for (Claim claim : version.requires()) {
      Encoded condition =
          encoder.encode(claim.condition(), read -> requireNonNull(values.get(read)));
      // One that lacks an input is not checked.
      boolean mayLack =
          version.inputsBehind(claim.condition()).stream().anyMatch(this::mayBeLacking);
      met.put(claim.place(), mayLack ? condition.isRefuted().not() : condition.holds());
    }
    return met;
  }

  private boolean mayBeLacking(Input input) {
    Given own = given.get(input);
    return input.value() == null && (own == null || !own.present.isTrue());
  }

  Encoded value(Definition definition) {
    return requireNonNull(values.get(definition.variable()));
  }

  /** What it reads must have been encoded. An input that only the new version has is not given. */
  Encoded encode(Definition definition) {
    Given input = definition instanceof Input each ? given.get(each) : null;
    Expr right = input != null && input.present.isTrue() ? null : definition.value();
    Encoded value =
        right == null
            ? Encoded.constant(terms, Value.ABSENT, definition.type())
            : encoder.encode(right, read -> requireNonNull(values.get(read)));
    value = new Encoded(value.has(), CompoundTerms.widen(value.value(), definition.type()));
    if (input != null) {
      value = Encoded.pick(input.present, Encoded.of(input.value), value);
    }
    values.put(definition.variable(), value);
    return value;
  }

  /** Gives a definition the term of one that is known to agree, so that its readers may too. */
  void merge(Definition was, Definition now) {
    if (was.type().equals(now.type())) {
      values.put(now.variable(), value(was));
    } else {
      encode(now);
    }
  }

  /** The inputs that a model gives to the old version, by their names in the new. */
  Map<String, Value> inputsIn(Model model) {
    Map<String, Value> inputs = new HashMap<>();
    for (Input was : versions.older.inputs()) {
      Given input = given.get(was);
      if (input != null && model.holds(input.present)) {
        inputs.put(versions.renamed(was.name()), model.valueOf(input.value));
      }
    }
    return inputs;
  }

  /** Inputs of one name are one value, unless no term can carry it from one type to the other. */
  private void share(Input was, Input now, Term present) {
    Term value = terms.variable(now.name(), was.type());
    give(was, present, value);
    Encoded converted = ValueMapping.convert(Encoded.of(value), now.type());
    if (converted.has().isFalse()) {
      give(now, present, terms.variable(now.name(), now.type()));
    } else {
      convertible.add(converted.has());
      give(now, present, converted.value());
    }
  }

  private void give(Input input, Term present, Term value) {
    given.put(input, new Given(present, value));
    inRange.put(input, value.within(input.refinement()));
  }
}
