package org.ruleproof.core.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumTest {
  private static BigDecimal any(Random random) {
    int bits = List.of(3, 30, 61, 62, 63, 64, 90).get(random.nextInt(7));
    BigInteger digits =
        random.nextInt(8) == 0 ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random);
    return new BigDecimal(
        random.nextBoolean() ? digits : digits.negate(),
        random.nextBoolean() ? 0 : random.nextInt(24) - 2);
  }

  private static void assertSame(Num actual, BigDecimal expected) {
    assertThat(actual.toString()).isEqualTo(expected.stripTrailingZeros().toPlainString());
    assertThat(actual.equals(Num.of(expected))).as("one form of %s", expected).isTrue();
  }

  @Test
  void agreesWithBigDecimalAroundTheEdgeOfALong() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      BigDecimal x = any(random);
      BigDecimal y = any(random);
      Num a = Num.of(x);
      Num b = Num.of(y);
      int places = random.nextInt(24) - 3;
      assertSame(a.plus(b), x.add(y));
      assertSame(a.minus(b), x.subtract(y));
      assertSame(a.times(b), x.multiply(y));
      assertSame(a.floor(), x.setScale(0, RoundingMode.FLOOR));
      assertSame(a.ceiling(), x.setScale(0, RoundingMode.CEILING));
      assertSame(a.round(places), x.setScale(places, RoundingMode.HALF_UP));
      assertThat(a.compare(b)).isEqualTo(x.compareTo(y));
      if (y.signum() != 0) {
        BigDecimal quotient = x.divide(y, 0, RoundingMode.FLOOR);
        assertSame(a.dividedBy(b).times(b), x);
        assertSame(a.dividedBy(b).round(places), x.divide(y, places, RoundingMode.HALF_UP));
        assertThat(a.dividedBy(b))
            .isEqualTo(
                Num.of(
                    a.numerator().multiply(b.denominator()),
                    a.denominator().multiply(b.numerator())));
        assertSame(a.div(b), quotient);
        assertSame(a.mod(b), x.subtract(quotient.multiply(y)));
      }
    }
  }

  @Test
  void aNumberThatDoesNotEndIsRoundedOnlyInPrint() {
    Num twoThirds = Num.of(2).dividedBy(Num.of(3));
    assertThat(twoThirds.terminates()).isFalse();
    assertThat(twoThirds.toString()).isEqualTo("0." + "6".repeat(33) + "7");
    assertThat(twoThirds.times(Num.of(3)).toString()).isEqualTo("2");
  }

  @Test
  void aNumberThatEndsPrintsAllItsDigits() {
    for (int n = 0; n < 200; n++) {
      BigInteger power = BigInteger.valueOf(5).pow(n).shiftLeft(n / 2);
      assertSame(Num.of(BigInteger.ONE, power), BigDecimal.ONE.divide(new BigDecimal(power)));
    }
  }
}
