package org.ruleproof.language.lowering;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.equations.tables.TableStore;
import org.ruleproof.core.findings.Cause;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.limits.Budget;
import org.ruleproof.core.values.Type;
import org.ruleproof.io.files.TextDecoder;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.FunctionDefinition;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.symbols.UnresolvedName;
import org.ruleproof.language.syntax.Lexemes;

/**
 * What the lowering of one block works with: places, problems, symbols, types and the outermost
 * scope. It takes objects of the block's ancestors too, so that what is inherited can be lowered
 * again in the scope of the heir.
 */
public final class BlockContext {
  private final FileContext file;
  private final Span extent;
  private final List<LoweredBlock> parents;
  private final List<LoweredBlock> ancestors;
  private final List<BlockDeclaration> heirs;
  private final Map<EObject, FileContext> otherFiles = new HashMap<>();
  private final List<Finding> problems = new ArrayList<>();
  private final Set<Path> dataFiles = new LinkedHashSet<>();
  private final UnknownNames unknownNames;
  private final PackageCalls packageCalls;
  private final TypeLowering types = new TypeLowering(this);
  private final RefinementLowering refinements = new RefinementLowering(this);
  private final FunctionLowering functions = new FunctionLowering(this);
  private final Scope scope = new Scope(this);
  private boolean hasErrors;

  /** For a block that calls no package. */
  public BlockContext(
      FileContext file,
      BlockDeclaration block,
      List<LoweredBlock> parents,
      List<BlockDeclaration> heirs,
      boolean orphan) {
    this(file, block, parents, new CalleeNames(Map.of(), Set.of(), List::of), heirs, orphan);
  }

  /** {@code orphan} says that a parent was not found, which may be where any name comes from. */
  public BlockContext(
      FileContext file,
      BlockDeclaration block,
      List<LoweredBlock> parents,
      CalleeNames callees,
      List<BlockDeclaration> heirs,
      boolean orphan) {
    this.file = file;
    this.extent = file.tree().span(block);
    this.parents = List.copyOf(parents);
    this.ancestors = LoweredBlock.ancestors(parents);
    this.heirs = heirs;
    this.packageCalls = new PackageCalls(this, block, callees, ancestors);
    this.unknownNames = new UnknownNames(orphan);
    unknownNames.excuseSkipped(file.tree(), block);
    for (LoweredBlock ancestor : ancestors) {
      unknownNames.excuseSkipped(ancestor.file().tree(), ancestor.syntax());
      if (ancestor.file() != file) {
        otherFiles.put(ancestor.file().tree().root(), ancestor.file());
      }
    }
  }

  /** The outermost scope, which holds the block's own names. */
  public Scope scope() {
    return scope;
  }

  public TypeLowering types() {
    return types;
  }

  public RefinementLowering refinements() {
    return refinements;
  }

  public FunctionLowering functions() {
    return functions;
  }

  /** Those of the enumerations that the block declares or inherits. */
  public List<Symbol> literals() {
    return types.literalSymbols();
  }

  public PackageCalls packageCalls() {
    return packageCalls;
  }

  /** Declares what any block may hold: its types, and the signatures of its functions. */
  public void declareTypesAndFunctions(List<? extends Member> members) {
    types.declare(only(TypeDeclaration.class, members));
    only(FunctionDefinition.class, members).forEach(functions::declare);
  }

  public static <T> List<T> only(Class<T> type, List<? extends EObject> nodes) {
    return nodes.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The packages after {@code extends} or {@code uses}, less those that were not found. */
  public List<LoweredBlock> parents() {
    return parents;
  }

  /** The parents and theirs, each once, at its first place, and after its own parents. */
  public List<LoweredBlock> ancestors() {
    return ancestors;
  }

  /** The blocks of the file that build on this one, directly or not. They are lowered later. */
  public List<BlockDeclaration> heirs() {
    return heirs;
  }

  public TextDecoder decoder() {
    return file.decoder();
  }

  public TableStore tables() {
    return file.tables();
  }

  public Budget budget() {
    return file.budget();
  }

  public Span span(EObject node) {
    return fileOf(node).tree().span(node);
  }

  public String name(Name name) {
    return WrittenNames.of(name);
  }

  /** The value of the literal, or the empty text where an optional one is left out. */
  public String text(@Nullable TextLiteral literal) {
    return literal == null ? "" : Lexemes.text(literal.getText());
  }

  /** The file that the literal names, which the block then depends on; null after a report. */
  public @Nullable Path dataFile(TextLiteral literal) {
    Path path = fileOf(literal).resolve(text(literal));
    if (path == null) {
      error(Code.UNKNOWN_NAME, literal, "this is not the name of a file");
    } else {
      dataFiles.add(path);
    }
    return path;
  }

  public Set<Path> dataFiles() {
    return Collections.unmodifiableSet(dataFiles);
  }

  public void report(Finding problem) {
    problems.add(problem);
    hasErrors |= problem.code().stopsCommands();
  }

  /** Reports a problem on the object. Its subject is the object's name, if it is one. */
  public void error(Code code, EObject node, String message) {
    report(Finding.of(code, span(node), node instanceof Name name ? name(name) : "", message));
  }

  public List<Finding> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** Whether something reported so far leaves the block without a meaning. */
  public boolean hasErrors() {
    return hasErrors;
  }

  /** Notes the declaration of a name. Putting it in a scope is a separate step. */
  public Symbol declare(SymbolKind kind, Name name, EObject declaration) {
    Symbol symbol = new Symbol(kind, name(name), span(name), span(declaration));
    use(name, symbol);
    return symbol;
  }

  /** Notes that the name stands for the symbol. */
  public void use(Name name, Symbol symbol) {
    Span place = span(name);
    if (extent.encloses(place)) {
      file.symbols().record(place, symbol);
    }
  }

  /** Notes that two declarations are linked by their name, so that a rename changes both. */
  public void tie(Symbol one, Symbol other) {
    file.symbols().tie(one, other);
  }

  /** Notes what completion may offer in place of the name. */
  public void offer(Name name, Supplier<List<Symbol>> candidates, @Nullable Type expected) {
    Span place = span(name);
    if (extent.encloses(place)) {
      file.symbols().record(new UnresolvedName(place, candidates, expected));
    }
  }

  /** Reports {@code unknown-name} with the nearest candidate, and offers them all to completion. */
  public void unknown(Name name, String noun, Supplier<List<Symbol>> candidates) {
    offer(name, candidates, null);
    reportUnknown(name, noun, candidates);
  }

  void reportUnknown(Name name, String noun, Supplier<List<Symbol>> candidates) {
    unknownNames.unlessExcused(span(name), name(name), noun, candidates).ifPresent(this::report);
  }

  public void duplicate(Symbol again, Symbol first) {
    String message =
        "`%s` is already declared, as %s".formatted(again.name(), first.kind().withArticle());
    report(
        Finding.of(Code.DUPLICATE_NAME, again.place(), again.name(), message)
            .because(first.isBuiltIn() ? List.of() : List.of(Cause.at(first.extent()))));
  }

  private FileContext fileOf(EObject node) {
    return otherFiles.isEmpty()
        ? file
        : otherFiles.getOrDefault(EcoreUtil.getRootContainer(node), file);
  }
}
