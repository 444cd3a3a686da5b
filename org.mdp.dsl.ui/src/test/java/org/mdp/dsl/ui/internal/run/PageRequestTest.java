package org.mdp.dsl.ui.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PageRequestTest {
  @Test
  void onlyTheKnownFieldIsPassedOn() {
    String message = "[{'type': 'whatIf', 'values': {'n': '2'}, 'uri': 'file:///other.mdpm'}]";
    assertThat(PageRequest.allIn(message))
        .map(request -> request.command() + " " + request.choices())
        .containsExactly("mdpm.whatIf {\"values\":{\"n\":\"2\"}}");
  }

  @Test
  void otherMessagesArePassedOver() {
    String messages =
        """
        [null, 3, {}, {'type': 'generate'}, {'type': ['ready']}, {'type': 'whatIf'},
         {'type': 'writeValues', 'values': {'n': {}}}, {'type': 'insertPolicy', 'policy': 1},
         {'type': 'locate', 'declaration': 'cost'}]
        """;
    assertThat(PageRequest.allIn(messages)).map(PageRequest::type).containsExactly("locate");
  }
}
