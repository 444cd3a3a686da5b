package org.mdp.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyMap.Span;

class MapCellsTest {
  private static List<Span> joined(Span... spans) {
    PolicyMap.Row row = new PolicyMap.Row(List.of(), List.of(spans));
    return MapCells.joined(new PolicyMap(List.of(), List.of(), List.of(row), 0))
        .rows()
        .get(0)
        .spans();
  }

  @Test
  void neighboursWithTheSameUsualActionAreJoinedAndKeepAllTheirOthers() {
    assertThat(joined(new Span(0, 1, List.of(0, 1), true), new Span(2, 2, List.of(0, 2), true)))
        .containsExactly(new Span(0, 2, List.of(0, 1, 2), true));
  }

  @Test
  void whatIsNeverReachedIsOneCell() {
    assertThat(joined(new Span(0, 1, List.of(0), false), new Span(2, 5, List.of(1), false)))
        .containsExactly(new Span(0, 5, List.of(0, 1), false));
  }

  @Test
  void aThresholdAGapOrADoubtIsKept() {
    Span[] spans = {
      new Span(0, 0, List.of(0), true),
      new Span(1, 1, List.of(1), true),
      new Span(2, 2, List.of(1, 0), true),
      new Span(4, 4, List.of(1, 0), true),
      new Span(5, 5, List.of(1, 0), false)
    };
    assertThat(joined(spans)).containsExactly(spans);
  }
}
