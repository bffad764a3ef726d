package org.ruleproof.core.limits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final Cancellation FIRED = () -> true;
  private static final Cancellation QUIET = () -> false;

  @Test
  void anyOfItsTokensCancelsIt() {
    assertThat(Budget.STANDARD.cancelledBy(FIRED).cancelledBy(QUIET).isCancelled()).isTrue();
    assertThat(Budget.STANDARD.cancelledBy(QUIET).cancelledBy(FIRED).isCancelled()).isTrue();
    assertThat(Budget.STANDARD.cancelledBy(QUIET).cancelledBy(QUIET).isCancelled()).isFalse();
  }

  @Test
  void atMostNeverRaisesALimit() {
    Budget budget = Budget.STANDARD.with(Limit.SOLVER_TIME, 50);
    assertThat(budget.atMost(Limit.SOLVER_TIME, 20).allowed(Limit.SOLVER_TIME)).isEqualTo(20);
    assertThat(budget.atMost(Limit.SOLVER_TIME, 90).allowed(Limit.SOLVER_TIME)).isEqualTo(50);
  }
}
