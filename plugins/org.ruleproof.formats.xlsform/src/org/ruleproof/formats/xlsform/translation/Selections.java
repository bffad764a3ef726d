package org.ruleproof.formats.xlsform.translation;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.findings.Span;
import org.ruleproof.core.forms.model.Guards;
import org.ruleproof.core.values.Num;
import org.ruleproof.formats.xlsform.xpath.Infix;

/** The functions that read a text as names parted by spaces. */
final class Selections {
  static final String ORDER = "the order of several selected choices";

  private Selections() {}

  /** What {@code selected()} gives for two known texts. A name with a space counts as two. */
  static boolean isAmong(String wanted, String names) {
    return (" " + names + " ").contains(" " + wanted.trim() + " ");
  }

  static Expr selected(SymbolicValue names, SymbolicValue wanted, Site site) {
    return wanted.test(
        name -> {
          if (name instanceof OneOf one) {
            return one.testText(text -> names.test(among -> holds(among, text, site)));
          }
          String text = TextFunctions.known(name);
          return text == null
              ? site.unknown("`selected()` of a computed name").truth()
              : names.test(among -> holds(among, text, site));
        });
  }

  private static Expr holds(SymbolicValue names, String wanted, Site site) {
    String name = wanted.trim();
    if (names instanceof SymbolicValue.Literal literal) {
      return Guards.of(isAmong(name, literal.text()));
    } else if (names instanceof OneOf one) {
      return name.isEmpty()
          ? one.testText(text -> Guards.of(isAmong(name, text)))
          : one.isAny(one.options().naming(name));
    } else if (names instanceof SeveralOf several) {
      Expr within = several.options().any(several.options().naming(name));
      return Guards.or(
          within, name.isEmpty() ? several.blank() : acrossOptions(several, name, site));
    }
    Expr whole = Relations.compare(names, Infix.EQUAL, new SymbolicValue.Literal(name), site);
    return names instanceof Numeric
        ? whole
        : Guards.or(
            whole, Guards.and(names.filled(), site.unknown("`selected()` on text", name).truth()));
  }

  /** {@code 'a b'} is also found where {@code a} was tapped just before {@code b}. */
  private static Expr acrossOptions(SeveralOf several, String name, Site site) {
    if (!name.contains(" ")) {
      return Guards.FALSE;
    }
    List<String> words = words(name);
    Expr first = several.any(option -> (" " + option).endsWith(" " + words.get(0)));
    Expr split = words.size() == 2 ? first : several.filled();
    return Guards.isFalse(split)
        ? split
        : Guards.and(split, several.several(site.place()), site.unknown(ORDER, name).truth());
  }

  static SymbolicValue count(SymbolicValue names, Site site) {
    Span place = site.place();
    if (names instanceof SymbolicValue.Literal literal) {
      return Numeric.number(Num.of(words(literal.text()).size()), place);
    } else if (names instanceof OneOf one) {
      return one.toNumber(text -> Num.of(words(text).size()), place);
    } else if (names instanceof SeveralOf several) {
      SymbolicValue count = Numeric.number(several.count(), Guards.TRUE);
      for (String option : several.options().where(text -> text.contains(" "))) {
        Num more = Num.of(words(option).size() - 1);
        if (more.signum() > 0) {
          Numeric extra =
              Numeric.choose(
                  several.single().is(option),
                  Numeric.number(more, place),
                  Numeric.number(Num.ZERO, place));
          count = XPathArithmetic.apply((Numeric) count, Infix.PLUS, extra, site);
        }
      }
      return count;
    }
    return TextFunctions.someSize(names, "`count-selected()` on text", site);
  }

  /** {@code selected-at()}, which counts from 0. */
  static SymbolicValue at(SymbolicValue names, SymbolicValue index, Site site) {
    Num known = index instanceof Numeric n && Guards.isTrue(n.guard()) ? n.constant() : null;
    if (known != null && known.isLong() && known.signum() >= 0) {
      UnaryOperator<String> word =
          text -> words(text).stream().skip(known.longValue()).findFirst().orElse("");
      if (names instanceof SymbolicValue.Literal literal) {
        return new SymbolicValue.Literal(word.apply(literal.text()));
      } else if (names instanceof OneOf one) {
        return one.mapText(word);
      } else if (names instanceof SeveralOf several) {
        return SymbolicValue.either(
            several.several(site.place()),
            new SymbolicValue.Opaque(site.unknown(ORDER), true),
            several.single().mapText(word));
      }
    }
    return new SymbolicValue.Opaque(site.unknown("`selected-at()`"), true);
  }

  private static List<String> words(String names) {
    return Arrays.stream(names.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
  }
}
