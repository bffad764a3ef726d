package org.ruleproof.core.expr.encoding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ruleproof.core.expr.Binding;
import org.ruleproof.core.expr.Expr;
import org.ruleproof.core.expr.Exprs;
import org.ruleproof.core.expr.Variable;

/** What a loop does with each element, with its names replaced by numbers. */
final class LoopShape {
  private final List<Object> key = new ArrayList<>();
  private final Map<Object, Integer> numbers = new LinkedHashMap<>();
  private final Set<Binding> bound = new HashSet<>();
  private boolean chooses;

  LoopShape(Expr.Loop loop) {
    key.add(loop.source().type());
    note(loop);
    loop.parts().stream().skip(1).forEach(part -> Exprs.walk(part, this::note));
  }

  /** Equal for two loops that give the same for the same list, {@link #free} and {@link #reads}. */
  List<Object> key() {
    return key;
  }

  /** The local names that it takes from around it. */
  List<Binding> free() {
    return named(Binding.class).filter(name -> !bound.contains(name)).toList();
  }

  List<Variable> reads() {
    return named(Variable.class).toList();
  }

  boolean chooses() {
    return chooses;
  }

  private <T> Stream<T> named(Class<T> kind) {
    return numbers.keySet().stream().filter(kind::isInstance).map(kind::cast);
  }

  private void note(Expr part) {
    key.add(List.of(part.getClass(), part.type(), part.parts().size(), part.accept(new Detail())));
  }

  /** What an expression holds besides its parts. To leave any out would equate unlike loops. */
  private final class Detail implements Expr.Visitor<Object> {
    @Override
    public Object constant(Expr.Constant constant) {
      return constant.value();
    }

    @Override
    public Object read(Expr.Read read) {
      return number(read.variable());
    }

    @Override
    public Object local(Expr.Local local) {
      return number(local.binding());
    }

    @Override
    public Object apply(Expr.Apply apply) {
      return apply.operator();
    }

    @Override
    public Object chain(Expr.Chain chain) {
      return chain.links().stream().map(Expr.Link::operator).toList();
    }

    @Override
    public Object junction(Expr.Junction junction) {
      return junction.connective();
    }

    @Override
    public Object choice(Expr.Choice choice) {
      return List.of();
    }

    @Override
    public Object coalesce(Expr.Coalesce coalesce) {
      return List.of();
    }

    @Override
    public Object hasValue(Expr.HasValue hasValue) {
      return List.of();
    }

    @Override
    public Object where(Expr.Where where) {
      return where.definitions().stream().map(each -> bind(each.binding())).toList();
    }

    @Override
    public Object call(Expr.Call call) {
      return call.function();
    }

    @Override
    public Object loop(Expr.Loop loop) {
      return List.of(loop.gathering(), bind(loop.binding()));
    }

    @Override
    public Object choose(Expr.Choose choose) {
      chooses = true;
      return List.of();
    }
  }

  private int bind(Binding name) {
    bound.add(name);
    return number(name);
  }

  private int number(Object name) {
    return numbers.computeIfAbsent(name, unknown -> numbers.size());
  }
}
