package org.mdp.report.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.result.PolicyMap;

class ActionLabelsTest {
  private static ActionLabels labels(List<String> servers, List<List<String>> actions) {
    return new ActionLabels(new PolicyMap(servers, actions, List.of(), 0));
  }

  @Test
  void serversAreShortenedToWhatTellsThemApart() {
    List<String> servers = List.of("slow", "senior", "fast");
    ActionLabels labels = labels(servers, List.of(servers));
    assertThat(labels.brief(0)).isEqualTo("sl se f");
    assertThat(labels.key()).contains("sl = slow, se = senior, f = fast");
  }

  @Test
  void namesThatDifferLateGetLetters() {
    List<String> servers = List.of("mechanic1", "mechanic2");
    ActionLabels labels = labels(servers, List.of(servers));
    assertThat(labels.brief(0)).isEqualTo("AB");
    assertThat(labels.key()).contains("A = mechanic1, B = mechanic2");
  }

  @Test
  void aLoneGroupIsItsCountAndDarkensAsItGrows() {
    ActionLabels labels =
        labels(List.of("crew"), List.of(List.of("crew[12]"), List.of(), List.of("crew[2]")));
    assertThat(labels.brief(0)).isEqualTo("12");
    assertThat(List.of(labels.shade(1), labels.shade(2), labels.shade(0))).containsExactly(0, 1, 6);
  }
}
