package org.mdp.solver.internal.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.solver.internal.log.Logs.leftOut;
import static org.mdp.solver.internal.log.Logs.read;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.input.LogSummary.Reason;

class SummariesTest {
  private static final String ORDERS = "order,hours¶W1,2.5¶W2,1¶W3,4¶W4,0.5¶W5,7¶";
  private static final String CAUSES = "cause,hours¶leak,2.5¶wear,1¶jam,4¶leak,0.5¶wear,7¶";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ORDERS + "Total downtime,15¶Number of failures,5¶MTTR,3",
        ORDERS + "Kokonaisaika,15¶Vikoja,5¶Keskiarvo,3¶Käytettävyys,97.5%",
        ORDERS + "Átlag,3",
        ORDERS + ",15",
        ORDERS + "Total hours,16",
        ORDERS + "Average,3¶Min,0.5¶Max,7¶Std dev,2.6",
        ORDERS + "¶(5 rows affected)¶Total,=SUM(B2:B6)",
        CAUSES + "Kokonaisaika,15¶Keskiarvo,3",
        CAUSES + "Average repair time (h),3",
        "hours¶2.5¶1¶4¶0.5¶7¶15",
        "order,hours¶Grand Total,15¶W1,2.5¶W2,1¶W3,4¶W4,0.5¶W5,7",
        "order,hours¶Kaikki,15¶W1,2.5¶W2,1¶W3,4¶W4,0.5¶W5,7",
        "m,order,hours¶P 1,W1,2.5¶P 1,W2,1¶P 1 Total,,3.5¶P 2,W3,4¶P 2,W4,0.5¶P 2,W5,7¶P 2 Total,,11.5¶Grand Total,,15",
        "m,order,hours¶P 1,W1,2.5¶P 1,W2,1¶P 1 Σύνολο,,3.5¶P 2,W3,4¶P 2,W4,0.5¶P 2,W5,7¶P 2 Σύνολο,,11.5¶Γενικό,,15",
        "m,order,hours¶A,W1,2.5¶,,2.5¶B,W2,1¶B,W3,4¶,,5¶C,W4,0.5¶C,W5,7¶,,7.5¶,,15",
        "m,order,hours¶A,,3.5¶,W1,2.5¶,W2,1¶B,,11.5¶,W3,4¶,W4,0.5¶,W5,7¶Kaikki,,15",
        "m,hours¶Saw,2.5¶Saw,1¶Saw Σύνολο,3.5¶Mill,4¶Mill,0.5¶Mill,7¶Mill Σύνολο,11.5",
        "m,hours¶Saw,2.5¶Saw,1¶Saw Average,1.75¶Mill,4¶Mill,0.5¶Mill,7¶Average for Mill,3.83",
        "m,order,hours¶A,W1,2.5¶A,W2,1¶A,Subtotal,3.5¶B,W3,4¶B,W4,0.5¶B,W5,7¶B,Subtotal,11.5",
        "m,order,hours¶Saw 1,W1,2.5¶Saw 2,W2,1¶Saws total,,3.6¶Mill,W3,4¶Mill,W4,0.5¶Mill,W5,7",
        "m,order,hours¶P1,1,2.5¶P1,2,1¶P1 Keskiarvo,,1.75¶P2,3,4¶P2,4,0.5¶P2,5,7¶P2 Keskiarvo,,3.83",
        ORDERS + "¶By machine,¶Press 1,3.5¶Press 2,11.5",
        "m,order,minutes¶A,W1,150¶A,W2,60¶A,W3,240¶A,W4,30¶A,W5,420¶Vikoja,,5",
        "l,m,o,hours¶L,A,W1,2.5¶L,A,W2,1¶L,A,,3.5¶L,B,W3,4¶L,B,,4¶L,,,7.5¶M,C,W4,0.5¶M,C,W5,7¶M,C,,7.5¶M,,,7.5¶,,,15"
      })
  void leavesOutTotalsInAnyLanguageAndPlace(String text) {
    RepairLog log = read(text, "");

    assertThat(log.ended()).containsExactly(2.5, 1, 4, 0.5, 7);
    assertThat(leftOut(log)).containsKey(Reason.SUMMARY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cause,hours¶leak,1¶wear,2¶Total loss of pressure,3",
        "cause,hours¶Total loss of pressure,3¶leak,1¶wear,2",
        "cause,hours¶leak,1¶wear,2¶Sum gear worn,3¶Count sensor dirty,3¶Mean well supply,2.25",
        "who,hours¶Ann,1¶Bob,7¶Max,7",
        "order,kind,hours¶W1,partial,2¶W2,partial,1¶W3,total,4",
        "order,note,hours¶W1,a,1¶W2,b,2¶W3,,3¶W4,c,5",
        "order,note,hours¶W1,a,1¶W2,b,2¶W3,,3",
        "order,note,hours¶W1,a,2¶W2,,2¶W3,b,1¶W4,,1.5",
        "m,hours¶Press,2¶Press 2,2¶Lathe,1",
        "hours¶1¶2¶3¶6¶12",
        "order,hours¶W1,1¶W2,1¶W3,2¶W4,3¶W5,5¶W6,12"
      })
  void keepsRepairsThatOnlyResembleTotals(String text) {
    assertThat(read(text, "").summary().leftOut()).isEmpty();
  }

  @Test
  void warnsWhereItKeepsARowInDoubt() {
    assertThat(read("kind,hours¶total,4¶partial,1", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("row 2");
    assertThat(read("cause,hours¶a,2.5¶b,1¶c,4¶Kaikki,7.5", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("Row 5");
    assertThat(read(ORDERS + "W6,15", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("Row 7");
    assertThat(read(ORDERS + ",16", "").notes().warnings())
        .singleElement()
        .asString()
        .contains("row 7");
  }

  @Test
  void aTotalIsKnownBeforeRowsAreFiltered() {
    String text = "m,order,hours¶A,W1,2¶A,W2,1¶A,,3¶B,W3,4¶B,W4,2¶B,,6";

    assertThat(read(text, "where: m = B").ended()).containsExactly(4, 2);
  }

  @Property(seed = "5", tries = 300)
  void wholeHoursWithGapsInOtherColumnsAreNeverTotals(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("order,who,note,hours¶");
    int rows = 3 + random.nextInt(30);
    for (int i = 0; i < rows; i++) {
      text.append(
          "W"
              + i
              + (random.nextInt(5) > 0 ? ",Ann" : ",")
              + (random.nextBoolean() ? ",belt 2," : ",,")
              + (1 + random.nextInt(4))
              + "¶");
    }

    assertThat(read(text.toString(), "").ended()).hasSize(rows);
  }
}
