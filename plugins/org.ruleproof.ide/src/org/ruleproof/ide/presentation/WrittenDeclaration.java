package org.ruleproof.ide.presentation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.ruleproof.core.findings.Source;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.rules.BubbleDeclaration;
import org.ruleproof.language.rules.EnumerationType;
import org.ruleproof.language.rules.Equation;
import org.ruleproof.language.rules.Expression;
import org.ruleproof.language.rules.FamilyIndex;
import org.ruleproof.language.rules.FlowDeclaration;
import org.ruleproof.language.rules.FormInput;
import org.ruleproof.language.rules.LabelledName;
import org.ruleproof.language.rules.LemmaDeclaration;
import org.ruleproof.language.rules.LoadColumn;
import org.ruleproof.language.rules.Name;
import org.ruleproof.language.rules.PackageInput;
import org.ruleproof.language.rules.Parameter;
import org.ruleproof.language.rules.RepeatDeclaration;
import org.ruleproof.language.rules.StoreDeclaration;
import org.ruleproof.language.rules.TableColumn;
import org.ruleproof.language.rules.TextLiteral;
import org.ruleproof.language.rules.TypeDeclaration;
import org.ruleproof.language.rules.TypeExpression;
import org.ruleproof.language.symbols.Symbol;
import org.ruleproof.language.symbols.SymbolKind;
import org.ruleproof.language.syntax.Lexemes;
import org.ruleproof.language.syntax.SyntaxTree;

/** What the text of a declaration says and its symbol does not: ranges, default, label and hint. */
final class WrittenDeclaration {
  private static final int LONGEST_PART = 200;

  private final Symbol symbol;
  private final SyntaxTree tree;
  private final @Nullable EObject node;

  /** For a symbol that is not built in, and that the file declares or imports. */
  WrittenDeclaration(Symbol symbol, RuleFile file) {
    this.symbol = symbol;
    Source source = symbol.place().source();
    // A text that declares something has been parsed before, within the limit on nesting.
    tree = source == file.source() ? file.tree() : SyntaxTree.parse(source, Integer.MAX_VALUE);
    node = tree.enclosing(symbol.place(), Name.class).map(EObject::eContainer).orElse(null);
  }

  String signature() {
    EObject declaration = node instanceof LabelledName ? node.eContainer() : node;
    String name = symbol.kind().noun() + " " + symbol.fullName();
    if (declaration instanceof FormInput input) {
      return name + typed(input.getType(), input.getDefaultValue());
    } else if (declaration instanceof PackageInput input) {
      return name + typed(input.getType(), input.getDefaultValue());
    } else if (declaration instanceof Parameter parameter) {
      return name + typed(parameter.getType(), null);
    } else if (declaration instanceof TableColumn column) {
      return name + typed(column.getType(), null);
    } else if (declaration instanceof LoadColumn column) {
      return name + after(": ", column.getType());
    } else if (declaration instanceof StoreDeclaration store) {
      return name + family(store.getIndices()) + typed(store.getType(), store.getValue());
    } else if (declaration instanceof FlowDeclaration flow) {
      return name
          + family(flow.getIndices())
          + typed(flow.getType(), null)
          + after(" capacity ", flow.getCapacity());
    } else if (declaration instanceof BubbleDeclaration bubble) {
      return name + family(bubble.getIndices());
    } else if (declaration instanceof Equation constant && symbol.kind() == SymbolKind.CONSTANT) {
      return name + after(" = ", constant.getValue());
    } else if (declaration instanceof RepeatDeclaration group) {
      return name + after(" in ", group.getRange());
    } else if (declaration instanceof TypeDeclaration type
        && !(type.getDefinition() instanceof EnumerationType)) {
      return name + after(" = ", type.getDefinition());
    }
    return Signatures.whole(symbol);
  }

  /** The label and the hint, or what a lemma says, a line for each. */
  Stream<String> captions() {
    if (node instanceof LemmaDeclaration lemma) {
      return lemma.getContracts().stream()
          .filter(clause -> !clause.getKeyword().equals("decreases"))
          .map(clause -> after(clause.getKeyword() + " ", clause.getExpression()));
    }
    return node == null
        ? Stream.of()
        : Stream.of("label", "hint")
            .map(node.eClass()::getEStructuralFeature)
            .filter(Objects::nonNull)
            .map(node::eGet)
            .filter(TextLiteral.class::isInstance)
            .map(text -> Lexemes.text(((TextLiteral) text).getText()));
  }

  private String family(List<FamilyIndex> indices) {
    return indices.isEmpty()
        ? ""
        : indices.stream()
            .map(index -> after("", index))
            .collect(Collectors.joining(", ", "[", "]"));
  }

  private String typed(TypeExpression type, @Nullable Expression defaultValue) {
    return after(": ", type) + after(" = ", defaultValue);
  }

  private String after(String mark, @Nullable EObject part) {
    return part == null ? "" : mark + Signatures.inOneLine(tree.span(part), LONGEST_PART);
  }
}
