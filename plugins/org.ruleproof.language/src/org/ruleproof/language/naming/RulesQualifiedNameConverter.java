package org.ruleproof.language.naming;

import static java.util.stream.Collectors.joining;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;
import org.ruleproof.core.values.Spelling;
import org.ruleproof.language.syntax.Lexemes;
import org.ruleproof.language.syntax.Token;

/** Segments are parted by points, and one may hold any character between backticks. */
public class RulesQualifiedNameConverter implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.getSegments().stream().map(Spelling::name).collect(joining("."));
  }

  @Override
  public QualifiedName toQualifiedName(String text) {
    return QualifiedName.create(
        Token.allOf(text).stream()
            .filter(token -> !token.is("."))
            .map(token -> Lexemes.name(token.text()))
            .toList());
  }
}
