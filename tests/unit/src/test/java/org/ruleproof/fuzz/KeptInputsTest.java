package org.ruleproof.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ruleproof.testing.Checkout;

/** Gives each target its files of {@code tests/fuzz/inputs}: seeds, and what once crashed it. */
class KeptInputsTest {
  @TestFactory
  List<DynamicTest> inputs() throws IOException {
    Path root = Checkout.root().resolve("tests/fuzz/inputs");
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .map(file -> DynamicTest.dynamicTest(root.relativize(file).toString(), () -> feed(file)))
          .toList();
    }
  }

  private static void feed(Path file) throws IOException, ReflectiveOperationException {
    Class.forName("org.ruleproof.fuzz." + file.getParent().getFileName() + "Fuzzer")
        .getMethod("fuzzerTestOneInput", byte[].class)
        .invoke(null, (Object) Files.readAllBytes(file));
  }
}
