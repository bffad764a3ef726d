package org.ruleproof.ide.fixes;

import java.util.List;
import java.util.Optional;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.lowering.BlockContext;
import org.ruleproof.language.lowering.LoweredBlock;
import org.ruleproof.language.lowering.WrittenNames;
import org.ruleproof.language.rules.FormBlock;
import org.ruleproof.language.rules.FormInput;
import org.ruleproof.language.rules.Member;
import org.ruleproof.language.rules.PackageInput;
import org.ruleproof.language.syntax.Edit;
import org.ruleproof.language.syntax.SyntaxTree;

/** Gives a form the inputs that the package which it uses needs, as the package declares them. */
final class UsesFixes {
  private final SyntaxTree tree;
  private final LoweredBlock form;

  private UsesFixes(SyntaxTree tree, LoweredBlock form) {
    this.tree = tree;
    this.form = form;
  }

  /** For all that are missing, and for the finding's own. */
  static List<Fix> of(RuleFile file, Finding finding) {
    return file.blockAt(finding.place().start())
        .filter(block -> block.syntax() instanceof FormBlock && !block.parents().isEmpty())
        .map(block -> new UsesFixes(file.tree(), block).fixes(finding))
        .orElse(List.of());
  }

  private List<Fix> fixes(Finding finding) {
    Optional<String> own = declarationOf(finding);
    if (own.isEmpty()) {
      return List.of();
    }
    Fix one = Fix.of("Add the input `" + finding.subject() + "`", add(List.of(own.get())));
    List<String> all =
        form.part().problems().stream().flatMap(each -> declarationOf(each).stream()).toList();
    String title =
        "Add the %s inputs that `%s` needs"
            .formatted(all.size(), form.parents().get(0).part().name());
    return all.size() == 1 ? List.of(one) : List.of(Fix.of(title, add(all)), one);
  }

  /** The finding for a missing input stands after {@code uses}, and cites that input. */
  private Optional<String> declarationOf(Finding finding) {
    Span uses = tree.span(((FormBlock) form.syntax()).getUses());
    if (finding.code() != Code.UNKNOWN_NAME
        || !finding.place().equals(uses)
        || finding.because().isEmpty()) {
      return Optional.empty();
    }
    Span cited = finding.because().get(0).place();
    return LoweredBlock.ancestors(form.parents()).stream()
        .filter(block -> block.part().extent().encloses(cited))
        .map(block -> block.file().tree())
        .findFirst()
        .flatMap(home -> declaration(home, cited, finding.subject()));
  }

  private static Optional<String> declaration(SyntaxTree home, Span cited, String name) {
    return home.enclosing(cited, PackageInput.class).stream()
        .flatMap(
            input ->
                input.getItems().stream()
                    .filter(item -> WrittenNames.of(item.getName()).equals(name))
                    .map(
                        item ->
                            "input %s: %s;"
                                .formatted(
                                    home.span(item).text(), home.span(input.getType()).text())))
        .findFirst();
  }

  /** After the form's last input outside any group, or else first. */
  private Edit add(List<String> declarations) {
    List<Member> members = form.syntax().getMembers();
    List<FormInput> inputs = BlockContext.only(FormInput.class, members);
    if (!inputs.isEmpty()) {
      return StatementEdits.addAfter(tree.span(inputs.get(inputs.size() - 1)), declarations);
    }
    return members.isEmpty()
        ? StatementEdits.addLast(tree.span(form.syntax()), List.of(), declarations)
        : StatementEdits.addBefore(tree.span(members.get(0)), declarations);
  }
}
