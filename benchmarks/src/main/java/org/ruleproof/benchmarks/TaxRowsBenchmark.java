package org.ruleproof.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.kie.dmn.feel.FEEL;
import org.kie.dmn.feel.lang.CompiledExpression;
import org.kie.dmn.feel.lang.CompilerContext;
import org.kie.dmn.feel.lang.impl.FEELBuilder;
import org.kie.dmn.feel.lang.types.BuiltInType;
import org.kie.dmn.feel.parser.feel11.profiles.DoCompileFEELProfile;
import org.ruleproof.api.Calculation;
import org.ruleproof.api.RulePackage;
import org.ruleproof.api.Ruleproof;
import org.ruleproof.benchmarks.harness.Benchmark;
import org.ruleproof.benchmarks.harness.Checkout;
import org.ruleproof.benchmarks.harness.Scoreboard;
import org.ruleproof.benchmarks.harness.Timing;

/** A bracketed tax over rows in memory, warm and on one thread, beside Drools' compiled FEEL. */
public final class TaxRowsBenchmark implements Benchmark {
  private static final int ROWS = 100_000;
  private static final BigDecimal TOTAL = new BigDecimal("2783526022.06");

  /** Both languages spell the brackets alike. */
  private static final String BRACKETS =
      """
      if t <= 11600 then t * 0.10
      else if t <= 47150 then 1160 + (t - 11600) * 0.12
      else if t <= 100525 then 5426 + (t - 47150) * 0.22
      else if t <= 191950 then 17168.5 + (t - 100525) * 0.24
      else 39110.5 + (t - 191950) * 0.32
      """;

  private static final String TABLE =
      """
      table schedule(t: decimal): decimal {
        ..11_600          -> t * 10%;
        11_600<..47_150   -> 1_160 + (t - 11_600) * 12%;
        47_150<..100_525  -> 5_426 + (t - 47_150) * 22%;
        100_525<..191_950 -> 17_168.5 + (t - 100_525) * 24%;
        191_950<..        -> 39_110.5 + (t - 191_950) * 32%;
      }
      tax = schedule(t);
      """;

  @Override
  public String name() {
    return "tax-rows";
  }

  @Override
  public void run(Scoreboard board) throws Exception {
    List<Map<String, Object>> rows =
        LongStream.range(0, ROWS)
            .mapToObj(i -> Map.<String, Object>of("income", BigDecimal.valueOf(i * 7919 % 300_000)))
            .toList();
    Function<Map<String, Object>, Object> ours = ruleproof("tax = " + BRACKETS + ";");
    // FEEL compiles to a tree of its own or to Java. Taken in turn, the two would slow each other.
    Function<Map<String, Object>, Object> tree = drools(FEELBuilder.builder().build());
    compare(board, "beside Drools FEEL as a tree", rows, ours, tree);
    compare(board, "by a table, beside Drools FEEL as a tree", rows, ruleproof(TABLE), tree);
    FEEL toJava = FEELBuilder.builder().withProfiles(List.of(new DoCompileFEELProfile())).build();
    compare(board, "beside Drools FEEL as Java", rows, ours, drools(toJava));
  }

  private static void compare(
      Scoreboard board,
      String way,
      List<Map<String, Object>> rows,
      Function<Map<String, Object>, Object> ours,
      Function<Map<String, Object>, Object> peer)
      throws Exception {
    List<Timing<BigDecimal>> sides =
        Timing.inTurn(10, 21, List.of(() -> total(rows, ours), () -> total(rows, peer)));
    for (Timing<BigDecimal> side : sides) {
      if (side.answer().compareTo(TOTAL) != 0) {
        throw new AssertionError("the total is " + side.answer() + ", not " + TOTAL);
      }
    }
    board.faster("100,000 tax rows " + way, sides.get(0).seconds(), sides.get(1).seconds(), 10);
  }

  private static Function<Map<String, Object>, Object> ruleproof(String brackets)
      throws IOException {
    String text =
        "package Tax { input income: decimal; t = max(0, income - 14600); " + brackets + " }";
    Path file = Files.writeString(Checkout.scratch("tax-rows").resolve("tax.rules"), text);
    Calculation tax = RulePackage.of(new Ruleproof().load(file), "Tax").calculation("tax");
    return row -> requireNonNull(tax.apply(row).get("tax"));
  }

  private static Function<Map<String, Object>, Object> drools(FEEL feel) {
    CompilerContext context = feel.newCompilerContext();
    context.addInputVariableType("income", BuiltInType.NUMBER);
    CompiledExpression tax =
        feel.compile("{ t: max(0, income - 14600), tax: " + BRACKETS + " }.tax", context);
    return row -> feel.evaluate(tax, row);
  }

  private static BigDecimal total(
      List<Map<String, Object>> rows, Function<Map<String, Object>, Object> tax) {
    BigDecimal total = BigDecimal.ZERO;
    for (Map<String, Object> row : rows) {
      total = total.add((BigDecimal) tax.apply(row));
    }
    return total;
  }
}
