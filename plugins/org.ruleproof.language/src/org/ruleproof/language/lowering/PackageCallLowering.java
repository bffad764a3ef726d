package org.ruleproof.language.lowering;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.CalledPackage;
import org.ruleproof.core.equations.Definition;
import org.ruleproof.core.equations.Equation;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.PackageCall;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.Ensures;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageBlock;
import org.ruleproof.language.rules.Where;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** {@code Tax(income = a).due} and {@code this(wages = wages + 1).net}. */
final class PackageCallLowering {
  private final Scope scope;
  private final BlockContext context;
  private final PackageCalls calls;
  private final Invocation call;
  private final String name;
  private final Map<Input, Expr> arguments = new LinkedHashMap<>();

  /** Those that are wrong too, so that what they read can still be seen. */
  private final List<Expr> lowered = new ArrayList<>();

  PackageCallLowering(Invocation call, Scope scope) {
    this.scope = scope;
    this.context = scope.context();
    this.calls = context.packageCalls();
    this.call = call;
    name = context.name(call.getFunction());
  }

  /** Whether it is such a call, or looks like one whose name is misspelt. */
  static boolean takes(Invocation call, Scope scope) {
    PackageCalls calls = scope.context().packageCalls();
    return calls.isCall(call) || (NamedArgument.areAll(call) && calls.isUnknown(call));
  }

  Expr lower(FieldAccess access) {
    Span place = context.span(access);
    CalledPackage callee = callee();
    lowerArguments(callee);
    Definition wanted = callee == null ? null : result(access.getField(), callee.rules());
    if (callee == null
        || wanted == null
        || arguments.size() < lowered.size()
        // The package's own equations may be faulty, or form a loop.
        || (callee.isOwn() && context.hasErrors())) {
      return Untyped.error(place, lowered);
    }
    Set<Input> available = new HashSet<>(arguments.keySet());
    callee.rules().inputs().stream()
        .filter(input -> callerHas(input, callee))
        .forEach(available::add);
    PackageCall planned =
        new PackageCall(callee, wanted, Set.copyOf(arguments.keySet()), available, isInEnsures());
    if (!planned.lacking().isEmpty()) {
      reportLacking(planned.lacking(), wanted);
      return Untyped.error(place, lowered);
    }
    planned.passed().forEach(input -> arguments.computeIfAbsent(input, this::callersValue));
    return planned.build(arguments, context.span(call), place);
  }

  /** For a call that no result follows. */
  Expr withoutResult() {
    CalledPackage callee = callee();
    lowerArguments(callee);
    if (callee != null) {
      List<Equation> results = callee.rules().equations();
      String result = results.isEmpty() ? "result" : results.get(results.size() - 1).name();
      context.error(
          Code.TYPE_MISMATCH,
          call,
          "a run of a package is no value; name one of its results, as in `%s(...).%s`"
              .formatted(name, result));
    }
    return Untyped.error(context.span(call), lowered);
  }

  private @Nullable CalledPackage callee() {
    if (!calls.isCall(call)) {
      context.unknown(
          call.getFunction(),
          "package or function",
          () -> Stream.concat(calls.known(call).stream(), scope.callables().stream()).toList());
      return null;
    }
    CalledPackage callee = calls.callee(call);
    if (calls.isThis(call)) {
      context.use(call.getFunction(), PackageCalls.THIS);
      if (callee == null) {
        context.error(
            Code.CYCLE,
            call.getFunction(),
            "`this` can be called only in an `ensures` or an `example` of a package; anywhere else it would call itself");
      }
    }
    return callee;
  }

  private void lowerArguments(@Nullable CalledPackage callee) {
    for (Expression node : call.getArguments()) {
      NamedArgument argument = NamedArgument.of(node).orElse(null);
      if (argument == null) {
        unnamed(node, callee);
        continue;
      }
      Input input = callee == null ? null : input(argument.name(), callee.rules());
      Expr value = argument.value(input == null ? Type.Basic.NOTHING : input.type(), scope);
      lowered.add(value);
      if (input != null && arguments.put(input, value) != null) {
        context.error(
            Code.DUPLICATE_NAME, argument.name(), "this call gives `" + input.name() + "` twice");
      }
    }
  }

  private void unnamed(Expression node, @Nullable CalledPackage callee) {
    lowered.add(Untyped.error(context.span(node), List.of()));
    if (callee == null) {
      return;
    }
    List<Input> inputs = callee.rules().inputs();
    if (node instanceof Name begun) {
      context.offer(begun, () -> symbols(inputs), null);
    }
    String advice =
        node instanceof Where
            ? "put a value that has a `where` in parentheses"
            : inputs.isEmpty()
                ? "it has none"
                : "write `%s(%s = ...)`"
                    .formatted(
                        name, inputs.get(Math.min(lowered.size(), inputs.size()) - 1).name());
    context.error(
        Code.TYPE_MISMATCH, node, "`%s` takes its inputs by name; %s".formatted(name, advice));
  }

  private @Nullable Input input(Name written, EquationPackage rules) {
    Definition found = rules.definition(context.name(written)).orElse(null);
    if (found == null) {
      context.unknown(written, "input", () -> symbols(rules.inputs()));
      return null;
    }
    context.use(written, symbol(found));
    if (found instanceof Input input) {
      return input;
    }
    context.error(
        Code.TYPE_MISMATCH,
        written,
        "`%s` is computed by `%s`, and is no input; to replace it, extend the package"
            .formatted(found.name(), rules.name()));
    return null;
  }

  private @Nullable Definition result(Name written, EquationPackage rules) {
    Definition found = rules.definition(context.name(written)).orElse(null);
    if (found == null) {
      context.unknown(written, "result", () -> symbols(rules.equations()));
    } else {
      context.use(written, symbol(found));
    }
    return found;
  }

  /** For {@code this}, a value other than the input itself: a local name that hides it. */
  private boolean callerHas(Input input, CalledPackage callee) {
    Symbol value = scope.symbol(input.name());
    return value != null && !(callee.isOwn() && value.equals(symbol(input)));
  }

  private Expr callersValue(Input input) {
    Scope.Entry entry = requireNonNull(scope.find(input.name()));
    // Renaming only one of them would change what the call means.
    context.tie(entry.symbol(), symbol(input));
    Expr value = entry.meaning().at(context.span(call));
    if (input.type().accepts(value.type())) {
      return value;
    }
    String message =
        "`%1$s` is `%2$s` here, but `%3$s` takes it as `%4$s`; give it, as in `%3$s(%1$s = ...)`"
            .formatted(input.name(), value.type(), name, input.type());
    context.report(
        Finding.of(Code.TYPE_MISMATCH, context.span(call), input.name(), message)
            .because(List.of(Cause.at(input.place()))));
    return Untyped.error(value.place(), List.of(value));
  }

  private void reportLacking(List<Input> lacking, Definition wanted) {
    String first = lacking.get(0).name();
    String names =
        TypeWording.series(lacking.stream().map(input -> "`" + input.name() + "`").toList(), "and");
    String message =
        "`%1$s` needs %2$s for `%3$s`, which nothing here gives; write `%1$s(%4$s = ...)`"
            .formatted(name, names, wanted.name(), first);
    context.report(
        Finding.of(Code.UNKNOWN_NAME, context.span(call), first, message)
            .because(lacking.stream().map(input -> Cause.at(input.place())).toList()));
  }

  /** Of a package. In a form a claim is a condition like any other. */
  private boolean isInEnsures() {
    EObject member = call;
    while (!(member.eContainer() instanceof BlockDeclaration)) {
      member = member.eContainer();
    }
    return member instanceof Ensures && member.eContainer() instanceof PackageBlock;
  }

  private static List<Symbol> symbols(List<? extends Definition> definitions) {
    return definitions.stream().map(PackageCallLowering::symbol).toList();
  }

  private static Symbol symbol(Definition definition) {
    SymbolKind kind = definition instanceof Input ? SymbolKind.INPUT : SymbolKind.VARIABLE;
    return new Symbol(kind, definition.name(), definition.variable().place(), definition.place())
        .typed(definition.type());
  }
}
