package org.ruleproof.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.ruleproof.testing.Checkout;

class PackageApiTest {
  private record Money(BigDecimal amount, String currency) {
    static Money parse(String text) {
      return new Money(
          new BigDecimal(text.substring(0, text.indexOf(' '))),
          text.substring(text.indexOf(' ') + 1));
    }
  }

  @TempDir Path folder;

  @Test
  void manyActivationsWaitAtOnceAndAnyThreadResumesThem() throws IOException {
    RulePackage tax = salesTax();
    List<Activation> waiting = new ArrayList<>();
    for (int quantity = 0; quantity < 5000; quantity++) {
      Activation activation =
          tax.activate().update(Map.of("article", "A002", "quantity", quantity));
      assertThat(((Outcome.Prompt) activation.request("total-due")).input().name())
          .isEqualTo("state");
      waiting.add(activation);
    }
    List<Outcome> done =
        waiting.parallelStream().map(activation -> activation.answer("CA")).toList();

    assertThat(done.get(2))
        .isEqualTo(
            new Outcome.Result(
                Map.of("total-due", new BigDecimal("381.706")),
                List.of("article", "quantity", "state")));
    assertThat(done).doesNotHaveDuplicates();
  }

  @Test
  void anActivationOutlivesWrongValuesAndFailedRuns() throws IOException {
    Activation activation = salesTax().activate().update("article", "A001");
    assertThat(activation.request("total")).isInstanceOf(Outcome.Prompt.class);
    assertThatThrownBy(() -> activation.answer("two"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("\"two\" is not a whole number");
    assertThat(((Outcome.Result) activation.answer(2)).values())
        .containsEntry("total", new BigDecimal("47"));

    assertThatThrownBy(() -> activation.update("articel", "A"))
        .hasMessageContaining("did you mean `article`?");
    assertThatThrownBy(() -> activation.update("article", "B").request("total"))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining(
            "cannot compute `total` for article = \"B\": the table `price` has no row for \"B\"");

    activation.cancel();
    assertThat(((Outcome.Prompt) activation.request("total")).input().name()).isEqualTo("article");
  }

  @Test
  void externalsAreChosenByTheirArgumentsAndCalledOnce() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    Extension money =
        registry -> {
          registry.conversion("Money", Money::parse);
          registry.function("show", Money.class, m -> m.currency() + m.amount());
          registry.function(
              "show", Object.class, other -> "#" + other + "/" + calls.incrementAndGet());
        };
    RuleFile file =
        load(
            new Ruleproof().with(money),
            """
        package P {
          type Money;
          external show(Money): text;
          external show(integer): text;
          input price: Money;
          input more: text;
          line = show(7) ++ more ++ show(price) ++ show(Money("2 USD"));
          same = price = Money("01.5 EUR");
          example "converted" { price = Money("1.5 EUR"); more = ""; expect same; }
        }
        """);
    Activation activation = RulePackage.of(file, "P").activate().update("price", "1.5 EUR");
    assertThat(activation.request()).isInstanceOf(Outcome.Prompt.class);
    assertThat(((Outcome.Result) activation.answer(" ")).values())
        .containsExactly(entry("line", "#7/1 EUR1.5USD2"), entry("same", true));
    assertThatThrownBy(() -> activation.update("price", "lots"))
        .hasMessageContaining("`Money` failed");
    assertThat(file.check()).isEmpty();
  }

  @Test
  @Timeout(30)
  void cancelStopsAnotherThread() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    Extension signal =
        registry ->
            registry.function(
                "begin",
                BigInteger.class,
                n -> {
                  begun.countDown();
                  return n;
                });
    RuleFile file =
        load(
            new Ruleproof().with(signal).withLimit("steps", Long.MAX_VALUE),
            "package P { external begin(integer): integer; f(n: integer): integer = if n < 2 then n else f(n - 1) + f(n - 2); x = f(begin(90)); }");
    Activation activation = RulePackage.of(file, "P").activate();
    CompletableFuture<Void> run =
        CompletableFuture.runAsync(
            () ->
                assertThatThrownBy(activation::request).isInstanceOf(CancellationException.class));
    begun.await();
    activation.cancel();
    run.get();
  }

  @Test
  void aCalculationNeedsOnlyTheInputsThatItReaches() throws IOException {
    Calculation due = salesTax().calculation("total-due");
    assertThatThrownBy(() -> due.apply(Map.of("article", "A001", "quantity", 2, "stat", "CA")))
        .hasMessageContaining("did you mean `state`?");
    assertThat(due.apply(Map.of("article", "A001", "quantity", 2)))
        .containsExactly(entry("total-due", new BigDecimal("47")));
    assertThatThrownBy(() -> due.apply(Map.of("article", "A002", "quantity", 2)))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("`state` is needed");
  }

  @Test
  void errorsAreFindingsAndKeepAPackageFromRunning() throws IOException {
    RuleFile file = load(new Ruleproof(), "package P {\n  x = y;\n  y = x;\n}");
    assertThat(file.check())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.code()).isEqualTo("cycle");
              assertThat(finding.because()).extracting(Place::line).containsExactly(2, 3);
            });
    assertThatThrownBy(() -> RulePackage.of(file, "P"))
        .isInstanceOf(RuleException.class)
        .hasMessageContaining("`x` depends on itself");
  }

  private static RulePackage salesTax() throws IOException {
    return RulePackage.of(new Ruleproof().load(Checkout.example("sales-tax.rules")), "SalesTax");
  }

  private RuleFile load(Ruleproof loader, String text) throws IOException {
    return loader.load(Files.writeString(folder.resolve("t.rules"), text));
  }
}
