package org.ruleproof.ide.presentation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ruleproof.core.blocks.Document;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.FormBlock;
import org.ruleproof.io.loading.LoadedFile;
import org.ruleproof.language.RuleFile;
import org.ruleproof.language.RuleReader;
import org.ruleproof.language.symbols.Occurrence;
import org.ruleproof.reports.rules.FormWriter;

/**
 * A file that is not text, such as a workbook, shown as rules. That text is for reading and is
 * never checked: it has the file's valid states, but not its rows, by which the file is judged.
 */
public final class RulesRendering {
  private final RuleFile rules;
  private final Map<String, Span> declarations = new HashMap<>();

  public RulesRendering(LoadedFile original, RuleReader reader) {
    this.rules = reader.open(original.path(), text(original));
    rules.symbols().occurrences().stream()
        .filter(Occurrence::isDeclaration)
        .forEach(name -> declarations.putIfAbsent(name.symbol().fullName(), name.place()));
  }

  public RuleFile rules() {
    return rules;
  }

  /** The declaration of a finding's subject; for one that has none, the form's name. */
  public Span placeOf(String subject) {
    return Stream.concat(
            Stream.of(subject), rules.document().parts().stream().map(Document.Part::name))
        .filter(declarations::containsKey)
        .map(declarations::get)
        .findFirst()
        .orElse(rules.source().line(1));
  }

  /** Where a name is declared, if it is. */
  public Optional<Span> declarationOf(String name) {
    return Optional.ofNullable(declarations.get(name));
  }

  /** The first name that is declared on the line of an offset. */
  public Optional<String> declaredAt(int offset) {
    int line = rules.source().lineAt(offset);
    return declarations.entrySet().stream()
        .filter(each -> each.getValue().line() == line)
        .min(Comparator.comparingInt(each -> each.getValue().start()))
        .map(Map.Entry::getKey);
  }

  /** The original's findings at their places in the text, each naming its row. */
  public List<Finding> place(List<Finding> findings) {
    return findings.stream().map(this::place).sorted(Finding.ORDER).toList();
  }

  private Finding place(Finding finding) {
    String row = finding.place().source().cell().map(cell -> cell.inWords() + ": ").orElse("");
    return finding
        .restated(placeOf(finding.subject()), row + finding.message(), finding.because())
        .suggesting("");
  }

  private static String text(LoadedFile file) {
    StringBuilder text =
        new StringBuilder(
            comment(file.path().getFileName() + " as rules. To change them, edit that file."));
    file.document().problems().forEach(finding -> text.append(comment(finding.message())));
    for (Document.Part part : file.document().parts()) {
      if (part.block() instanceof FormBlock form && part.blockers().isEmpty()) {
        try {
          FormWriter.write(form, text);
        } catch (IOException impossible) {
          throw new UncheckedIOException(impossible);
        }
      }
    }
    return text.toString();
  }

  private static String comment(String words) {
    return "// " + words.replaceAll("\\R", " ") + "\n";
  }
}
