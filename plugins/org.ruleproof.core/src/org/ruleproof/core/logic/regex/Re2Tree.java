package org.ruleproof.core.logic.regex;

import com.google.re2j.Pattern;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of RE2/J's syntax tree. The library keeps that private, so it is read by reflection: a
 * second parser could disagree with the one that runs, and a proof would then be about another
 * pattern.
 */
final class Re2Tree {
  /** The flags with which {@link Pattern#compile(String)} parses. */
  private static final int PERL = (int) read(field("RE2", "PERL"), null);

  private static final int FOLD_CASE = (int) read(field("RE2", "FOLD_CASE"), null);
  private static final Method PARSE = method("Parser", "parse", String.class, int.class);
  private static final Method NEXT_CASE = method("Unicode", "simpleFold", int.class);
  private static final Field OP = field("Regexp", "op");
  private static final Field FLAGS = field("Regexp", "flags");
  private static final Field SUBS = field("Regexp", "subs");
  private static final Field RUNES = field("Regexp", "runes");
  private static final Field MIN = field("Regexp", "min");
  private static final Field MAX = field("Regexp", "max");

  private final Object node;
  private final String op;

  private Re2Tree(Object node) {
    this.node = node;
    op = read(OP, node).toString();
  }

  /** Throws what {@link Pattern#compile(String)} would, but spells out no repetition. */
  static Re2Tree parse(String pattern) {
    return new Re2Tree(call(PARSE, pattern, PERL));
  }

  /** About how many instructions it compiles to; infinite if it nests more than so deep. */
  double size(int levels) {
    if (levels == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double inner = parts().stream().mapToDouble(part -> part.size(levels - 1)).sum();
    return switch (op) {
      case "LITERAL" -> runes().length;
      case "CONCAT" -> inner;
      case "ALTERNATE" -> inner + parts().size();
      case "CAPTURE" -> inner + 2;
      case "REPEAT" -> (inner + 1) * Math.max(1, Math.max(number(MIN), number(MAX)));
      default -> inner + 1;
    };
  }

  /**
   * The texts that it matches; nothing if that depends on the text around them.
   *
   * @param first whether it can only match at the start of the whole text
   * @param last whether it can only match at the end
   */
  Optional<Regex> language(boolean first, boolean last) {
    Optional<Regex> empty = Optional.of(Regex.literal(""));
    return switch (op) {
      case "NO_MATCH" -> Optional.of(new Regex.Union(List.of()));
      case "EMPTY_MATCH" -> empty;
      case "BEGIN_LINE", "BEGIN_TEXT" -> first ? empty : Optional.empty();
      case "END_LINE", "END_TEXT" -> last ? empty : Optional.empty();
      case "LITERAL" ->
          Optional.of(
              new Regex.Concatenation(Arrays.stream(runes()).mapToObj(this::anyCase).toList()));
      case "CHAR_CLASS" -> among(runes());
      case "ANY_CHAR" -> Optional.of(Regex.anyCharacter());
      case "ANY_CHAR_NOT_NL" -> among(0, '\n' - 1, '\n' + 1, Character.MAX_CODE_POINT);
      case "CAPTURE" -> parts().get(0).language(first, last);
      case "QUEST" -> repeated(0, 1, first, last);
      case "STAR" -> repeated(0, Regex.UNBOUNDED, false, false);
      case "PLUS" -> repeated(1, Regex.UNBOUNDED, false, false);
      case "REPEAT" -> repeated(number(MIN), number(MAX), false, false);
      case "CONCAT" -> languages(first, last, true).map(Regex.Concatenation::new);
      case "ALTERNATE" -> languages(first, last, false).map(Regex.Union::new);
      default -> Optional.empty();
    };
  }

  private Optional<List<Regex>> languages(boolean first, boolean last, boolean inTurn) {
    List<Re2Tree> parts = parts();
    List<Regex> languages = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      parts
          .get(i)
          .language(first && (!inTurn || i == 0), last && (!inTurn || i == parts.size() - 1))
          .ifPresent(languages::add);
    }
    return languages.size() == parts.size() ? Optional.of(languages) : Optional.empty();
  }

  private Optional<Regex> repeated(int least, int most, boolean first, boolean last) {
    return parts()
        .get(0)
        .language(first, last)
        .map(body -> new Regex.Repetition(body, least, most));
  }

  private static Optional<Regex> among(int... ranges) {
    return Optional.of(new Regex.Characters(IntList.of(ranges)));
  }

  private Regex anyCase(int character) {
    BitSet cases = new BitSet();
    for (int each = character; !cases.get(each); ) {
      cases.set(each);
      each = (number(FLAGS) & FOLD_CASE) == 0 ? each : (int) call(NEXT_CASE, each);
    }
    return Regex.Characters.of(cases);
  }

  private List<Re2Tree> parts() {
    return switch (op) {
      case "CAPTURE", "QUEST", "STAR", "PLUS", "REPEAT", "CONCAT", "ALTERNATE" ->
          Arrays.stream((Object[]) read(SUBS, node)).map(Re2Tree::new).toList();
      default -> List.of();
    };
  }

  private int[] runes() {
    return (int[]) read(RUNES, node);
  }

  private int number(Field field) {
    return (int) read(field, node);
  }

  private static Field field(String owner, String name) {
    try {
      Field field = internal(owner).getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (ReflectiveOperationException missing) {
      throw otherVersion(missing);
    }
  }

  private static Method method(String owner, String name, Class<?>... parameters) {
    try {
      Method method = internal(owner).getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (ReflectiveOperationException missing) {
      throw otherVersion(missing);
    }
  }

  private static Class<?> internal(String name) throws ClassNotFoundException {
    return Class.forName(
        Pattern.class.getPackageName() + "." + name, true, Pattern.class.getClassLoader());
  }

  private static Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException closed) {
      throw otherVersion(closed);
    }
  }

  private static Object call(Method method, Object... arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException refusal ? refusal : otherVersion(thrown);
    } catch (IllegalAccessException closed) {
      throw otherVersion(closed);
    }
  }

  private static IllegalStateException otherVersion(Exception cause) {
    return new IllegalStateException("patterns need version 1.8 of RE2/J", cause);
  }
}
