package org.ruleproof.language.lowering.programs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.programs.tree.Node;
import org.ruleproof.core.values.Type;
import org.ruleproof.core.values.Type.Basic;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.Namespace;
import org.ruleproof.language.lowering.Scope;
import org.ruleproof.language.rules.ActionDeclaration;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.NodeVariable;
import org.ruleproof.language.rules.Signature;
import org.ruleproof.language.rules.TreeNode;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;

/** Follows variables from node to node, by name, to give each its symbol and its type. */
final class Wires {
  private final BlockContext context;
  private final Namespace<Signature> labels;
  private final TypeFlow types;
  private final Map<NodeVariable, Symbol> symbols = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Map<NodeVariable, Expression> computed = new HashMap<>();
  private final Map<NodeVariable, NodeVariable> parameters = new HashMap<>();
  private final Map<Signature, Collection<NodeVariable>> inSight = new HashMap<>();
  private final List<Signature> roots = new ArrayList<>();

  Wires(BlockContext context, Namespace<Signature> labels) {
    this.context = context;
    this.labels = labels;
    this.types = new TypeFlow(context);
  }

  void declare(ActionDeclaration action) {
    declareParameters(action.getSignature().getInputs());
    declareParameters(action.getSignature().getOutputs());
  }

  private void declareParameters(List<NodeVariable> variables) {
    Set<String> listed = new HashSet<>();
    for (NodeVariable variable : variables) {
      start(variable, SymbolKind.PARAMETER);
      if (!listed.add(name(variable))) {
        context.error(
            Code.DUPLICATE_NAME, variable.getName(), "`" + name(variable) + "` is listed twice");
      } else if (variable.getType() == null) {
        needsType(variable);
      }
    }
  }

  void connect(TreeNode root) {
    roots.add(root.getSignature());
    variables(root.getSignature()).forEach(variable -> start(variable, SymbolKind.LOCAL));
    below(root);
  }

  void inferTypes() {
    types.solve();
    symbols.forEach(
        (variable, symbol) -> {
          if (symbol.type() == null) {
            symbol.typed(type(variable));
          }
        });
    for (Signature root : roots) {
      for (NodeVariable input : root.getInputs()) {
        if (type(input) == Basic.NOTHING && !context.hasErrors()) {
          needsType(input);
        }
      }
    }
  }

  Type type(NodeVariable variable) {
    return types.of(variable);
  }

  Symbol symbol(NodeVariable variable) {
    return requireNonNull(symbols.get(variable));
  }

  /**
   * Whether the name can only be meant as a variable, and is none that is in sight. Completion then
   * offers those that are.
   */
  boolean isStray(Name use, Scope scope) {
    String name = context.name(use);
    // Otherwise it may be a mistyped literal or a subtraction, for which there are better words.
    boolean plain = !context.types().hasLiterals() && !name.contains("-");
    boolean stray = !scope.knows(name) && (plain || names.contains(name));
    if (stray) {
      scope.offerAll(use, null);
    }
    return stray;
  }

  /** The expression of an argument that is no variable; else null. */
  @Nullable Expression computed(NodeVariable argument) {
    return computed.get(argument);
  }

  /** The type that a leaf's target takes in the place of an argument. */
  Type wanted(NodeVariable argument) {
    NodeVariable parameter = parameters.get(argument);
    return parameter == null ? Basic.NOTHING : type(parameter);
  }

  /** The variables that R2 allows in the arguments of a leaf; null if it computes none. */
  @Nullable Map<Symbol, Type> inSightOf(Signature leaf) {
    Collection<NodeVariable> variables = inSight.get(leaf);
    return variables == null ? null : typed(variables);
  }

  Map<Symbol, Type> typed(Collection<NodeVariable> variables) {
    Map<Symbol, Type> typed = new LinkedHashMap<>();
    variables.forEach(variable -> typed.putIfAbsent(symbol(variable), type(variable)));
    return typed;
  }

  private void below(TreeNode node) {
    if (node.getConnective() == null) {
      call(node.getSignature());
      return;
    }
    Map<String, NodeVariable> results = byName(node.getSignature().getOutputs());
    Map<String, NodeVariable> known = byName(node.getSignature().getInputs());
    if (GoalLowering.kind(node) == Node.Kind.AND) {
      wire(node.getChildren(), known, results);
    } else {
      node.getChildren().forEach(branch -> wire(List.of(branch), new HashMap<>(known), results));
    }
    node.getChildren().forEach(this::below);
  }

  /** Wires children that all run, and can so feed each other. */
  private void wire(
      List<TreeNode> children, Map<String, NodeVariable> known, Map<String, NodeVariable> results) {
    for (TreeNode child : children) {
      for (NodeVariable output : child.getSignature().getOutputs()) {
        NodeVariable result = results.get(name(output));
        NodeVariable earlier = known.putIfAbsent(name(output), output);
        continues(output, result != null ? result : earlier);
        if (result != null) {
          types.handUp(output, result);
        }
        if (earlier != null) {
          types.compare(output, earlier);
        }
      }
    }
    for (TreeNode child : children) {
      for (NodeVariable input : child.getSignature().getInputs()) {
        if (child.getConnective() == null && isComputed(input, known)) {
          computed.put(input, input.getName() == null ? input.getValue() : input.getName());
          inSight.put(child.getSignature(), known.values());
          continue;
        }
        NodeVariable source = known.get(name(input));
        continues(input, source);
        if (source == null) {
          context.offer(
              input.getName(), () -> known.values().stream().map(this::symbol).toList(), null);
        } else {
          types.handDown(source, input);
        }
      }
    }
  }

  /** A lone name is no variable if it is a literal, or a subtraction without its spaces. */
  private boolean isComputed(NodeVariable argument, Map<String, NodeVariable> known) {
    if (argument.getName() == null) {
      return true;
    }
    String name = name(argument);
    return !known.containsKey(name)
        && (known.containsKey(name.split("-", -1)[0])
            || (context.scope().knows(name) && !context.scope().hasCallee(name)));
  }

  private void call(Signature leaf) {
    Signature target = labels.resolve(leaf.getName());
    if (target != null
        && leaf.getInputs().size() == target.getInputs().size()
        && leaf.getOutputs().size() == target.getOutputs().size()) {
      for (int i = 0; i < leaf.getInputs().size(); i++) {
        NodeVariable argument = leaf.getInputs().get(i);
        if (computed.containsKey(argument)) {
          parameters.put(argument, target.getInputs().get(i));
        } else {
          types.pass(argument, target.getInputs().get(i));
        }
      }
      for (int i = 0; i < leaf.getOutputs().size(); i++) {
        types.giveBack(target.getOutputs().get(i), leaf.getOutputs().get(i));
      }
    }
  }

  private void start(NodeVariable variable, SymbolKind kind) {
    symbols.put(variable, context.declare(kind, variable.getName(), variable));
    names.add(name(variable));
    types.declare(variable);
  }

  private void continues(NodeVariable variable, @Nullable NodeVariable earlier) {
    if (earlier == null) {
      start(variable, SymbolKind.LOCAL);
    } else {
      symbols.put(variable, symbol(earlier));
      context.use(variable.getName(), symbol(earlier));
      types.declare(variable);
    }
  }

  private void needsType(NodeVariable variable) {
    String message = "`%1$s` needs a type, as in `%1$s: integer`".formatted(name(variable));
    context.error(Code.TYPE_MISMATCH, variable.getName(), message);
  }

  private Map<String, NodeVariable> byName(List<NodeVariable> variables) {
    Map<String, NodeVariable> byName = new LinkedHashMap<>();
    variables.forEach(variable -> byName.putIfAbsent(name(variable), variable));
    return byName;
  }

  private String name(NodeVariable variable) {
    return context.name(variable.getName());
  }

  private static List<NodeVariable> variables(Signature signature) {
    return Stream.concat(signature.getInputs().stream(), signature.getOutputs().stream()).toList();
  }
}
