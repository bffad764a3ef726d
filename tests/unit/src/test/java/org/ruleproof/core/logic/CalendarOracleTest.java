package org.ruleproof.core.logic;

import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.MONTHS;
import static java.time.temporal.ChronoUnit.YEARS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ruleproof.core.findings.Code;
import org.ruleproof.core.findings.Finding;
import org.ruleproof.testing.Uncached;
import org.ruleproof.workspace.Workspace;

/** Conditions on two dates, against the JDK's calendar on every pair of dates in their ranges. */
class CalendarOracleTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final int WINDOW = 40;

  /** With and without a leap day, by each of the three rules. */
  private static final List<Integer> YEARS_TRIED =
      List.of(1896, 1900, 1999, 2000, 2023, 2024, 2100);

  private record DateExpr(String text, BiFunction<LocalDate, LocalDate, LocalDate> value) {}

  private record NumberExpr(String text, ToLongBiFunction<LocalDate, LocalDate> value) {}

  private record Claim(String text, BiPredicate<LocalDate, LocalDate> holds) {}

  @Test
  void aConditionIsCalledImpossibleJustWhenNoPairOfDatesMeetsIt() {
    int impossible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      LocalDate a = start(random);
      LocalDate b = start(random);
      Claim first = claim(random, a, b);
      Claim second = claim(random, a, b);
      Claim third = claim(random, a, b);
      BiPredicate<LocalDate, LocalDate> all = first.holds.and(second.holds).and(third.holds);
      boolean possible = window(a).anyMatch(x -> window(b).anyMatch(y -> all.test(x, y)));
      String inputs = input("a", a) + input("b", b);
      String condition = first.text + " and " + second.text + " and " + third.text;
      String text =
          """
          package P { %1$s both = a - b; ensures not (%2$s); }
          form F { %1$s enter found if %2$s; }
          """
              .formatted(inputs, condition);

      List<Finding> findings =
          Uncached.findings(Workspace.STANDARD.open(Path.of("dates.rules"), text).document());

      assertThat(findings)
          .as(text)
          .extracting(Finding::code)
          .containsExactly(possible ? Code.ASSERTION_FAILS : Code.NEVER_APPLIES);
      impossible += possible ? 0 : 1;
    }
    assertThat(impossible).isBetween(SEEDS / 5, SEEDS * 4 / 5);
  }

  private static LocalDate start(Random random) {
    int year = YEARS_TRIED.get(random.nextInt(YEARS_TRIED.size()));
    return LocalDate.of(year, 1, 25).minusMonths(random.nextInt(4) == 0 ? 1 : 0);
  }

  private static Stream<LocalDate> window(LocalDate start) {
    return start.datesUntil(start.plusDays(WINDOW + 1));
  }

  private static String input(String name, LocalDate start) {
    return "input %s: date in date(\"%s\")..date(\"%s\"); "
        .formatted(name, start, start.plusDays(WINDOW));
  }

  /** The constant is a value that the expression takes, so that the claim is near a border. */
  private static Claim claim(Random random, LocalDate a, LocalDate b) {
    NumberExpr number = number(random);
    long near =
        number.value.applyAsLong(
            a.plusDays(random.nextInt(WINDOW + 1)), b.plusDays(random.nextInt(WINDOW + 1)));
    return switch (random.nextInt(4)) {
      case 0 ->
          new Claim(number.text + " > " + near, (x, y) -> number.value.applyAsLong(x, y) > near);
      case 1 ->
          new Claim(number.text + " <= " + near, (x, y) -> number.value.applyAsLong(x, y) <= near);
      default ->
          new Claim(number.text + " = " + near, (x, y) -> number.value.applyAsLong(x, y) == near);
    };
  }

  private static NumberExpr number(Random random) {
    boolean swapped = random.nextBoolean();
    DateExpr p = date(random, swapped);
    DateExpr q = date(random, !swapped);
    String both = "(" + p.text + ", " + q.text + ")";
    return switch (random.nextInt(7)) {
      case 0 -> new NumberExpr("year(" + p.text + ")", (a, b) -> p.value.apply(a, b).getYear());
      case 1 ->
          new NumberExpr("month(" + p.text + ")", (a, b) -> p.value.apply(a, b).getMonthValue());
      case 2 ->
          new NumberExpr("day(" + p.text + ")", (a, b) -> p.value.apply(a, b).getDayOfMonth());
      case 3 ->
          new NumberExpr(
              "years" + both, (a, b) -> YEARS.between(p.value.apply(a, b), q.value.apply(a, b)));
      case 4 ->
          new NumberExpr(
              "months" + both, (a, b) -> MONTHS.between(p.value.apply(a, b), q.value.apply(a, b)));
      default ->
          new NumberExpr(
              q.text + " - " + p.text,
              (a, b) -> DAYS.between(p.value.apply(a, b), q.value.apply(a, b)));
    };
  }

  private static DateExpr date(Random random, boolean second) {
    DateExpr plain = new DateExpr(second ? "b" : "a", (a, b) -> second ? b : a);
    int days = random.nextInt(400);
    int months = List.of(-12, -1, 1, 6, 12, 48).get(random.nextInt(6));
    return switch (random.nextInt(5)) {
      case 0 ->
          new DateExpr(
              "(" + plain.text + " + " + days + ")",
              plain.value.andThen(date -> date.plusDays(days)));
      case 1 ->
          new DateExpr(
              "add-months(" + plain.text + ", " + months + ")",
              plain.value.andThen(date -> date.plusMonths(months)));
      default -> plain;
    };
  }
}
