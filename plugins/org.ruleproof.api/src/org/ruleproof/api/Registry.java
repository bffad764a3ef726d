package org.ruleproof.api;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Takes the functions of an {@link Extension}. Several may share a name: a call goes to the most
 * specific one whose parameters take its arguments. They must be pure, and safe for several
 * threads. One that throws fails the run, with the exception's message.
 */
@FunctionalInterface
public interface Registry {
  /** Adds a function of any number of arguments, which are of the given classes. */
  void function(String name, List<Class<?>> parameters, Function<List<Object>, ?> body);

  /** Adds a function of one argument. */
  default <A> void function(String name, Class<A> parameter, Function<? super A, ?> body) {
    function(name, List.of(parameter), arguments -> body.apply(parameter.cast(arguments.get(0))));
  }

  /** Adds a function of two arguments. */
  default <A, B> void function(
      String name, Class<A> first, Class<B> second, BiFunction<? super A, ? super B, ?> body) {
    function(
        name,
        List.of(first, second),
        arguments -> body.apply(first.cast(arguments.get(0)), second.cast(arguments.get(1))));
  }

  /** Says how text becomes a value of an opaque type, in {@code Type("text")} and in answers. */
  default void conversion(String type, Function<String, ?> body) {
    function(type, String.class, body);
  }
}
