package org.ruleproof.core.logic.z3;

import java.util.List;
import java.util.stream.Collectors;

/**
 * What {@link QuantifiedProver} knows of lists, sums and remainders, in SMT-LIB. Each group starts
 * with its declarations, over the sorts that {@link Z3Axioms} gives it. Positions count from 1, and
 * {@code slice a f t} is the elements after position {@code f}, up to {@code t}.
 */
enum Axioms {
  /** Lists {@code L} of elements {@code E}. */
  LISTS(
      """
      (declare-const empty L) (declare-fun unit (E) L) (declare-fun join (L L) L)
      (declare-fun size (L) Int) (declare-fun at (L Int) E) (declare-fun slice (L Int Int) L)
      (declare-fun holds (L E) Bool) (declare-fun find (L E) Int)
      (declare-fun same (L L) Bool) (declare-fun differ (L L) Int)
      (define-fun inside ((a L) (i Int)) Bool (and (<= 1 i) (<= i (size a))))
      (define-fun cuts ((a L) (f Int) (t Int)) Bool (and (<= 0 f) (<= f t) (<= t (size a))))
      """,
      """
      (assert (= (size empty) 0))
      (assert (forall ((a L)) (! (and (>= (size a) 0) (=> (= (size a) 0) (= a empty)))
        :pattern ((size a)))))
      (assert (forall ((x E)) (! (and (= (size (unit x)) 1) (= (at (unit x) 1) x))
        :pattern ((unit x)))))
      (assert (forall ((a L) (b L)) (! (and (= (size (join a b)) (+ (size a) (size b)))
          (=> (= (size a) 0) (= (join a b) b)) (=> (= (size b) 0) (= (join a b) a)))
        :pattern ((join a b)))))
      (assert (forall ((a L) (b L) (i Int)) (! (=> (inside a i) (= (at (join a b) i) (at a i)))
        :pattern ((at (join a b) i)) :pattern ((join a b) (at a i)))))
      (assert (forall ((a L) (b L) (i Int))
        (! (=> (inside b (- i (size a))) (= (at (join a b) i) (at b (- i (size a)))))
        :pattern ((at (join a b) i)))))
      (assert (forall ((a L) (b L) (i Int))
        (! (=> (inside b i) (= (at (join a b) (+ i (size a))) (at b i)))
        :pattern ((join a b) (at b i)) :weight 3)))
      (assert (forall ((a L) (f Int) (t Int)) (! (=> (cuts a f t)
          (and (= (size (slice a f t)) (- t f)) (=> (= (- t f) (size a)) (= (slice a f t) a))))
        :pattern ((slice a f t)))))
      (assert (forall ((a L) (f Int) (t Int) (i Int))
        (! (=> (and (cuts a f t) (<= 1 i) (<= i (- t f))) (= (at (slice a f t) i) (at a (+ f i))))
        :pattern ((at (slice a f t) i)))))
      (assert (forall ((a L) (f Int) (t Int) (i Int))
        (! (=> (and (cuts a f t) (< f i) (<= i t)) (= (at (slice a f t) (- i f)) (at a i)))
        :pattern ((slice a f t) (at a i)) :weight 2)))
      (assert (forall ((a L) (b L) (f Int) (t Int)) (! (=> (cuts (join a b) f t) (and
          (=> (and (= f 0) (= t (size a))) (= (slice (join a b) f t) a))
          (=> (and (= f (size a)) (= t (size (join a b)))) (= (slice (join a b) f t) b))))
        :pattern ((slice (join a b) f t)))))
      (assert (forall ((a L) (b L) (f Int) (t Int)) (! (=> (and (<= 0 f) (< f (size a))
          (= t (size (join a b)))) (= (slice (join a b) f t) (join (slice a f (size a)) b)))
        :pattern ((slice (join a b) f t)) :weight 5)))
      (assert (forall ((a L) (x E))
        (! (=> (holds a x) (and (inside a (find a x)) (= (at a (find a x)) x)))
        :pattern ((holds a x)))))
      (assert (forall ((a L) (x E) (i Int)) (! (=> (and (inside a i) (= (at a i) x)) (holds a x))
        :pattern ((holds a x) (at a i)))))
      (assert (forall ((a L) (b L) (x E)) (! (= (holds (join a b) x) (or (holds a x) (holds b x)))
        :pattern ((holds (join a b) x)))))
      (assert (forall ((a L) (f Int) (t Int) (x E))
        (! (=> (and (cuts a f t) (holds (slice a f t) x)) (holds a x))
        :pattern ((holds a x) (slice a f t)))))
      (assert (forall ((a L) (b L)) (! (ite (same a b) (= a b) (and (not (= a b))
          (=> (= (size a) (size b))
            (and (inside a (differ a b)) (not (= (at a (differ a b)) (at b (differ a b))))))))
        :pattern ((same a b)))))
      """),

  /** The list {@code range f l} of the integers from {@code f} to {@code l}. */
  RANGES(
      "(declare-fun range (Int Int) L)",
      """
      (assert (forall ((f Int) (l Int)) (! (= (size (range f l)) (ite (<= f l) (+ (- l f) 1) 0))
        :pattern ((range f l)))))
      (assert (forall ((f Int) (l Int) (i Int))
        (! (=> (inside (range f l) i) (= (at (range f l) i) (+ f i (- 1))))
        :pattern ((at (range f l) i)))))
      """,
      LISTS),

  /**
   * Sums {@code N} over lists. An integer {@code w} names what each element weighs, and {@code
   * prefix a i w} is the sum of the first {@code i}.
   */
  SUMS(
      """
      (declare-fun weight (Int E) N) (declare-fun total (L Int) N)
      (declare-fun prefix (L Int Int) N)
      (declare-fun positive (L Int) Int) (declare-fun negative (L Int) Int)
      """,
      """
      (assert (forall ((a L) (w Int)) (! (and (=> (= (size a) 0) (= (total a w) 0))
          (=> (= (size a) 1) (= (total a w) (weight w (at a 1))))
          (=> (> (total a w) 0)
            (and (inside a (positive a w)) (> (weight w (at a (positive a w))) 0)))
          (=> (< (total a w) 0)
            (and (inside a (negative a w)) (< (weight w (at a (negative a w))) 0))))
        :pattern ((total a w)))))
      (assert (forall ((a L) (i Int) (w Int)) (! (and (=> (= i 0) (= (prefix a i w) 0))
          (=> (and (= i 1) (inside a 1)) (= (prefix a i w) (weight w (at a 1))))
          (= (prefix a (size a) w) (total a w)))
        :pattern ((prefix a i w)))))
      (assert (forall ((a L) (i Int) (j Int) (w Int)) (! (=> (and (= j (+ i 1)) (inside a j))
          (= (prefix a j w) (+ (prefix a i w) (weight w (at a j)))))
        :pattern ((prefix a i w) (prefix a j w)))))
      (assert (forall ((a L) (b L) (w Int)) (! (= (total (join a b) w) (+ (total a w) (total b w)))
        :pattern ((total (join a b) w)))))
      (assert (forall ((a L) (f Int) (t Int) (w Int))
        (! (=> (cuts a f t) (= (total (slice a f t) w) (- (prefix a t w) (prefix a f w))))
        :pattern ((total (slice a f t) w)))))
      (assert (forall ((a L) (b L) (i Int) (w Int)) (! (=> (and (<= 0 i) (<= i (size (join a b))))
          (= (prefix (join a b) i w)
            (ite (<= i (size a)) (prefix a i w) (+ (total a w) (prefix b (- i (size a)) w)))))
        :pattern ((prefix (join a b) i w)))))
      (assert (forall ((a L) (f Int) (t Int) (i Int) (w Int))
        (! (=> (and (cuts a f t) (<= 0 i) (<= i (- t f)))
          (= (prefix (slice a f t) i w) (- (prefix a (+ f i) w) (prefix a f w))))
        :pattern ((prefix (slice a f t) i w)))))
      """,
      LISTS),

  /** Sums over ranges, as differences of the sum {@code upto} an integer. */
  RANGE_SUMS(
      "(declare-fun upto (Int Int) N)",
      """
      (assert (forall ((f Int) (l Int) (w Int))
        (! (=> (<= f (+ l 1)) (= (total (range f l) w) (- (upto l w) (upto (- f 1) w))))
        :pattern ((total (range f l) w)))))
      (assert (forall ((i Int) (j Int) (w Int))
        (! (=> (= j (+ i 1)) (= (upto j w) (+ (upto i w) (weight w j))))
        :pattern ((upto i w) (upto j w)))))
      """,
      LISTS,
      RANGES,
      SUMS),

  /** The occurrences of {@code x} are the sum for the weights {@code only x}. */
  OCCURRENCES(
      "(declare-fun only (E) Int)",
      """
      (assert (forall ((x E) (y E)) (! (= (weight (only x) y) (ite (= x y) 1 0))
        :pattern ((weight (only x) y)))))
      (assert (forall ((a L) (x E)) (! (>= (total a (only x)) 0)
        :pattern ((total a (only x))))))
      """,
      LISTS,
      SUMS),

  /** Division of integers, rounded down. The product weighs so much that a first try lacks it. */
  DIVISION(
      "(declare-fun quotient (Int Int) Int) (declare-fun remainder (Int Int) Int)",
      """
      (assert (forall ((a Int) (d Int)) (! (and
          (=> (> d 0) (and (<= 0 (remainder a d)) (< (remainder a d) d)))
          (=> (< d 0) (and (< d (remainder a d)) (<= (remainder a d) 0)))
          (=> (and (<= 0 a) (< a d)) (and (= (remainder a d) a) (= (quotient a d) 0)))
          (=> (or (= a 0) (= a d)) (= (remainder a d) 0)))
        :pattern ((remainder a d)) :pattern ((quotient a d)))))
      (assert (forall ((a Int) (d Int))
        (! (=> (not (= d 0)) (= a (+ (* d (quotient a d)) (remainder a d))))
        :pattern ((quotient a d)) :weight 7)))
      (assert (forall ((a Int) (b Int) (d Int))
        (! (=> (and (not (= b 0)) (= (remainder b d) 0))
          (= (remainder (remainder a b) d) (remainder a d)))
        :pattern ((remainder (remainder a b) d)))))
      (assert (forall ((a Int) (b Int) (c Int) (d Int))
        (! (=> (and (= c (+ a b)) (= (remainder b d) 0)) (= (remainder c d) (remainder a d)))
        :pattern ((remainder a d) (remainder b d) (remainder c d)))))
      """),

  /** {@code marked} is true of every {@code E}. It gives a pattern to what has none. */
  MARKS(
      "(declare-fun marked (E) Bool)",
      "(assert (forall ((x E)) (! (marked x) :pattern ((marked x)))))");

  private final String declarations;
  private final String assertions;
  private final List<Axioms> needed;

  Axioms(String declarations, String assertions, Axioms... needed) {
    this.declarations = declarations;
    this.assertions = assertions;
    this.needed = List.of(needed);
  }

  /** The groups that it builds on. */
  List<Axioms> needed() {
    return needed;
  }

  String script() {
    return needed.stream().map(group -> group.declarations).collect(Collectors.joining())
        + declarations
        + assertions;
  }
}
