package org.ruleproof.ide.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ruleproof.ide.workbook.GridAxis.Band;

class GridAxisTest {
  @Test
  void thePinnedOneStaysAtTheEdge() {
    GridAxis axis = new GridAxis(10, 1, index -> 10, 35, 0);

    assertThat(axis.visible()).map(Band::index).containsExactly(0, 1, 2, 3);
    assertThat(axis.scrolledTo(4).visible()).map(Band::index).containsExactly(1, 5, 6, 7);
    assertThat(axis.scrolledTo(99).visible()).map(Band::index).containsExactly(1, 8, 9);
    assertThat(axis.scrolledTo(4).at(10)).contains(new Band(5, 10, 10));
  }

  @Test
  void whatIsRevealedIsWhollyInSightAfterTheLeastScrolling() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      int[] sizes = random.ints(1 + random.nextInt(12), 5, 30).toArray();
      int pinned = random.nextInt(sizes.length + 1) - 1;
      GridAxis axis =
          new GridAxis(sizes.length, pinned, index -> sizes[index], 60, 0)
              .scrolledTo(random.nextInt(sizes.length));
      int wanted = random.nextInt(sizes.length);

      GridAxis moved = axis.revealing(wanted);

      assertThat(isWhole(moved, wanted)).isTrue();
      assertThat(moved.first()).isBetween(0, axis.lastFirst());
      for (int first = 0; first <= axis.lastFirst(); first++) {
        if (Math.abs(first - axis.first()) < Math.abs(moved.first() - axis.first())) {
          assertThat(isWhole(axis.scrolledTo(first), wanted)).isFalse();
        }
      }
    }
  }

  @Test
  void oneThatIsTooWideShowsItsStart() {
    GridAxis axis = new GridAxis(3, -1, index -> 100, 60, 0);

    assertThat(axis.revealing(2).visible()).containsExactly(new Band(2, 0, 100));
  }

  private static boolean isWhole(GridAxis axis, int index) {
    return axis.band(index).filter(band -> band.end() <= axis.room()).isPresent();
  }
}
