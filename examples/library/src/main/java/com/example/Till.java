package com.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.ruleproof.api.Activation;
import org.ruleproof.api.Outcome;
import org.ruleproof.api.RuleFile;
import org.ruleproof.api.RulePackage;
import org.ruleproof.api.Ruleproof;

/** Checks the sales tax whose file is given, and prices an order with it. */
public final class Till {
  private static final Map<String, Object> ORDER =
      Map.of("article", "A002", "quantity", 2, "state", "CA");

  private Till() {}

  public static void main(String[] arguments) throws IOException {
    RuleFile file = new Ruleproof().load(Path.of(arguments[0]));
    System.out.println("findings: " + file.check());

    Activation sale = RulePackage.of(file, "SalesTax").activate();
    price(sale);
    sale.update("article", "A001");
    price(sale);
  }

  private static void price(Activation sale) {
    Outcome outcome = sale.request("total-due");
    while (outcome instanceof Outcome.Prompt prompt) {
      String input = prompt.input().name();
      System.out.println("asked for " + input);
      outcome = sale.answer(ORDER.getOrDefault(input, ""));
    }
    Outcome.Result result = (Outcome.Result) outcome;
    System.out.println(result.values() + " from " + result.used());
  }
}
