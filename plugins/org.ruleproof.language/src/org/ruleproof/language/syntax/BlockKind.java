package org.ruleproof.language.syntax;

import java.util.List;
import java.util.Optional;
import org.ruleproof.language.rules.BlockDeclaration;
import org.ruleproof.language.rules.RulesPackage;

/** The five kinds of block: the word that opens each, and the words that open its statements. */
public enum BlockKind {
  FORM(
      "form",
      "input menu attention section repeat require exclude allow warn let enter terminate ensures example type"),
  PACKAGE("package", "input table external requires ensures example type"),
  PROGRAM("program", "action test lemma type"),
  ASSOCIONS("associons", "load repeat type"),
  DATAFLOW("dataflow", "terminator flow persistent store bubble invariant ensures eventually type");

  private final String keyword;
  private final List<String> statementWords;

  BlockKind(String keyword, String statementWords) {
    this.keyword = keyword;
    this.statementWords = List.of(statementWords.split(" "));
  }

  public static Optional<BlockKind> openedBy(String word) {
    for (BlockKind kind : values()) {
      if (kind.keyword.equals(word)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  public static BlockKind of(BlockDeclaration block) {
    return switch (block.eClass().getClassifierID()) {
      case RulesPackage.FORM_BLOCK -> FORM;
      case RulesPackage.PACKAGE_BLOCK -> PACKAGE;
      case RulesPackage.PROGRAM_BLOCK -> PROGRAM;
      case RulesPackage.ASSOCIONS_BLOCK -> ASSOCIONS;
      case RulesPackage.DATAFLOW_BLOCK -> DATAFLOW;
      default -> throw new UnhandledKind(block);
    };
  }

  public String keyword() {
    return keyword;
  }

  public List<String> statementWords() {
    return statementWords;
  }

  RestartRule member() {
    return switch (this) {
      case FORM -> RestartRule.FORM_MEMBER;
      case PACKAGE -> RestartRule.PACKAGE_MEMBER;
      case PROGRAM -> RestartRule.PROGRAM_MEMBER;
      case ASSOCIONS -> RestartRule.ASSOCIONS_MEMBER;
      case DATAFLOW -> RestartRule.DATAFLOW_MEMBER;
    };
  }
}
