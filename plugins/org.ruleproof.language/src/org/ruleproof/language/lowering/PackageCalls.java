package org.ruleproof.language.lowering;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.CalledPackage;
import org.ruleproof.core.equations.EquationPackage;
import org.ruleproof.core.equations.Input;
import org.ruleproof.core.equations.PackageCall;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.values.Type;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FieldAccess;
import org.ruleproof.language.rules.Invocation;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Tells which invocations in a block are calls of a package, and of which. */
public final class PackageCalls {
  public static final Symbol THIS =
      Symbol.builtIn(
              SymbolKind.FUNCTION,
              "this",
              "In an `ensures` or an `example`: another run of the package, as in `this(a = a + 1).b`.")
          .taking("input = value, ...");

  private final BlockContext context;
  private final Map<EObject, CalleeNames> names = new LinkedHashMap<>();
  private final Map<EquationPackage, CalledPackage> called = new LinkedHashMap<>();
  private @Nullable CalledPackage own;
  private @Nullable Map<String, Map<Type, TypeLowering.Literal>> literals;

  PackageCalls(
      BlockContext context,
      BlockDeclaration block,
      CalleeNames callees,
      List<LoweredBlock> ancestors) {
    this.context = context;
    // Inherited text means the packages that its own file sees.
    ancestors.forEach(ancestor -> names.put(ancestor.syntax(), ancestor.callees()));
    names.put(block, callees);
  }

  /** Whether a function or a type of the language hides a package of this name. */
  public static boolean isBuiltIn(String name) {
    return BuiltInSymbols.all().stream().anyMatch(symbol -> symbol.name().equals(name));
  }

  /**
   * Whether a block that is not yet lowered seems to call a package, and so may take any input
   * unnamed.
   */
  public static boolean mayBeIn(BlockDeclaration block) {
    return Streams.stream(block.eAllContents())
        .anyMatch(
            node ->
                node instanceof FieldAccess access
                    && access.getTarget() instanceof Invocation call
                    && NamedArgument.areAll(call));
  }

  /** From here on {@code this} may be called, and means the package. */
  public void beginClaims(EquationPackage rules) {
    own = CalledPackage.own(rules);
  }

  /** The other packages that have been called so far. */
  public List<EquationPackage> called() {
    return List.copyOf(called.keySet());
  }

  /** Whether it names a package or is {@code this}, and no function or type hides that. */
  boolean isCall(Invocation node) {
    String name = context.name(node.getFunction());
    return !isDeclared(name) && (name.equals(THIS.name()) || namesAt(node).contains(name));
  }

  /** Whether it names nothing at all. */
  boolean isUnknown(Invocation node) {
    String name = context.name(node.getFunction());
    return !isDeclared(name) && !isCall(node) && !isBuiltIn(name);
  }

  boolean isThis(Invocation call) {
    String name = context.name(call.getFunction());
    return name.equals(THIS.name()) && !namesAt(call).contains(name);
  }

  /** What a call calls; null if that has errors, or is {@code this} outside a claim. */
  @Nullable CalledPackage callee(Invocation call) {
    if (isThis(call)) {
      return own;
    }
    LoweredBlock block = namesAt(call).found().get(context.name(call.getFunction()));
    return block != null && block.part().block() instanceof EquationPackage rules
        ? called.computeIfAbsent(rules, CalledPackage::other)
        : null;
  }

  /** The names that a call may take from the caller: those of the inputs that it does not name. */
  Set<String> implicitNames(Invocation call) {
    CalledPackage callee = callee(call);
    Set<String> taken = new LinkedHashSet<>();
    if (callee == null || !(call.eContainer() instanceof FieldAccess access)) {
      return taken;
    }
    EquationPackage rules = callee.rules();
    Set<String> written = new HashSet<>();
    call.getArguments()
        .forEach(
            each ->
                NamedArgument.of(each)
                    .ifPresent(argument -> written.add(context.name(argument.name()))));
    Set<Input> named =
        rules.inputs().stream()
            .filter(input -> written.contains(input.name()))
            .collect(Collectors.toSet());
    rules
        .definition(context.name(access.getField()))
        .ifPresent(
            wanted -> {
              new PackageCall(callee, wanted, named, Set.copyOf(rules.inputs()), false)
                  .passed()
                  .forEach(input -> taken.add(input.name()));
              // What a default reads counts too, since the caller may lack that name.
              rules
                  .inputsBehind(new Expr.Read(wanted.variable(), wanted.place()))
                  .forEach(input -> taken.add(input.name()));
            });
    taken.removeAll(written);
    return taken;
  }

  /** The packages that the text around a node can call. */
  List<Symbol> known(EObject node) {
    return namesAt(node).known().get();
  }

  /**
   * What completion may offer at a node for the sake of calls: packages, {@code this} and literals.
   */
  Stream<Symbol> offered(EObject node) {
    return Stream.of(
            known(node).stream(),
            Stream.ofNullable(own == null ? null : THIS),
            literals().values().stream()
                .flatMap(namesakes -> namesakes.values().stream())
                .map(TypeLowering.Literal::symbol))
        .flatMap(symbols -> symbols);
  }

  /**
   * The literals of this name in the enumerations of the packages that the block calls, by type.
   */
  Map<Type, TypeLowering.Literal> literals(String name) {
    return literals().getOrDefault(name, Map.of());
  }

  private Map<String, Map<Type, TypeLowering.Literal>> literals() {
    if (literals != null) {
      return literals;
    }
    Map<String, Map<Type, TypeLowering.Literal>> found = new LinkedHashMap<>();
    List<LoweredBlock> callees =
        names.values().stream().flatMap(each -> each.found().values().stream()).toList();
    for (LoweredBlock callee : LoweredBlock.foundations(callees)) {
      for (Symbol symbol : callee.literals()) {
        if (symbol.type() instanceof Type.Enumeration type) {
          found
              .computeIfAbsent(symbol.name(), key -> new LinkedHashMap<>())
              .putIfAbsent(
                  type,
                  new TypeLowering.Literal(symbol, type.literal(symbol.name()).orElseThrow()));
        }
      }
    }
    literals = found;
    return found;
  }

  private boolean isDeclared(String name) {
    return context.scope().hasCallee(name) || context.types().symbol(name) != null;
  }

  private CalleeNames namesAt(EObject node) {
    EObject block = node;
    while (!(block instanceof BlockDeclaration)) {
      block = block.eContainer();
    }
    return requireNonNull(names.get(block));
  }
}
