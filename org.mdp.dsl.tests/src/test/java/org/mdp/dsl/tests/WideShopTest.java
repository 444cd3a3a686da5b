package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.Compilation;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/** Units, set-ups, classes and service levels: what they compile to, and what can be wrong. */
class WideShopTest {
  @Test
  void everyConstructReachesEveryPointOfASweep() {
    Compilation compiled = Models.compile(Models.WIDE);
    SolverInput input = ((Study.Ready) Models.study(compiled).points().get(1)).input();
    Shop shop = input.shop();
    Server contractor = shop.servers().get(1);

    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(shop.units()).isEqualTo(new Units(TimeUnit.HOURS, "EUR"));
    assertThat(shop.classes())
        .containsExactly(
            MachineClass.of("presses", 2, 1, 1 / 240.0)
                .withFailures(1 / 8760.0, Expression.call(Operator.NOT, Expression.ShopValue.DOWN))
                .withCosts(300.0, 2.0),
            MachineClass.of("lathes", 1, 0, 1 / 168.0));
    assertThat(shop.servers())
        .map(Server::switchOff)
        .containsExactly(SwitchOff.NEVER, SwitchOff.AFTER_REPAIR, SwitchOff.ANYTIME);
    assertThat(shop.servers())
        .flatMap(Server::repairs)
        .map(
            repair ->
                repair.machineClass()
                    + " "
                    + repair.time().named().kind()
                    + repair.time().named().parameters())
        .containsExactly(
            "presses LOGNORMAL[3.0, 4.0]",
            "null GAMMA[2.0, 1.5]",
            "presses CONSTANT[2.5]",
            "lathes WEIBULL[1.5, 2.0]");
    assertThat(contractor.repair().phases()).isEqualTo(2);
    assertThat(contractor.setup().coxian().mean()).isCloseTo(7 / 3.0, within(1e-9));
    assertThat(shop.down().source()).isEqualTo("presses.working < 2 or lathes.working == 0");
    assertThat(shop.costs().extras())
        .map(Extra::source)
        .containsExactly("extra 2000 when down", "extra 0.5 * sparesLeft + waiting");
    assertThat(input.horizon()).isEqualTo(720);
    assertThat(input.requirements())
        .map(Requirement::source)
        .containsExactly(
            "reliability >= 0.9", "presses.fillRate >= 0.5", "contractor.utilisation <= 0.5");
    assertThat(((Task.Evaluate) input.tasks().get(0)).policy().source())
        .contains("lathes first when lathes.working <= 0", "contractor.status == starting");
    assertThat(input.tasks().get(1).observation().values())
        .contains(new Expression.ServerWork("mechanic", "presses"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          in hours | in «fortnights» | unknown-unit | seconds, minutes
          in hours | in hours «time» in days | duplicate-block | already has a unit
          "EUR" | «""» | out-of-range | 1 to 20
          for presses | for «pressses» | unknown-name | did you mean 'presses'?
          for presses | for «agency» | unknown-name | no class of machines
          1.5, phases = 2) | 1.5) for «presses» | duplicate-entry | for 'presses'
          switchOff never | switchOff never «repair» constant(1) | duplicate-entry | already given
          switchOff never | switchOff «nevr» | unknown-name | did you mean 'never'?
          switchOff never | switchOff «stock» | unknown-name | afterRepair, never or anytime
          switchOff never | switchOff «false» | wrong-type | afterRepair, never or anytime
          active 120 | active 120 when «down» | misplaced-clause | 'failure' and 'extra'
          active 120 | active 120 for «lathes» | misplaced-clause | only 'repair'
          active 120 | active «waiting» | not-constant | changes as the shop runs
          10 * days | 10 * «working» | not-constant | changes as the shop runs
          when not down | when «agency.busy» > 0 | not-readable | a failure's condition
          down when | down when «down» or | not-readable | 'down when' reads
          down when | down when «lathes.waiting» > 0 or | not-readable | 'down when' reads
          extra 2000 | extra «agency.idle» | not-readable | its own block
          extra 2000 | extra «-1» | negative-cost | 0 or more
          extra 2000 | extra «1 - broken» | negative-cost | broken
          extra 2000 | extra «1 / working» | not-finite | working
          2000 when down | 2000 when «broken» | wrong-type | a condition
          presses.working | presses.«status» | unknown-attribute | a class has no
          presses.working | «presses» | unknown-name | such as 'presses.broken'
          lathes first | «agency» first | unknown-name | no class of machines
          agency on when | «lathes» on when | unknown-name | no server
          server agency | server «lathes» { repair constant(1) } server agency | duplicate-name | server or class
          solve best | «machines» 1 { failure exponential(rate = 1) } solve best | duplicate-block | each have a name
          exponential(mean = 1 * year) | «constant»(1) | unknown-distribution | constant rate
          triangular(1, 2, 4, phases = 2) | «triangular(2, 1, 4)» | out-of-range | min <= mode
          triangular(1, 2, 4, phases = 2) | «triangular»(1, 2) | missing-argument | 'max'
          150 * minutes | «2,5» | decimal-comma | write 2.5
          150 * minutes | 150 «minutes» | syntax | 150 * minutes
          shape = 1.5 | «1.5» | unknown-argument | needs a name
          30 * days | «0» | not-positive | the horizon
          >= 0.9 | >= «90» | not-a-probability | from 0 to 1
          >= 0.9 | «==» 0.9 | syntax | '>=' or '<='
          presses.fillRate | «presses.utilisation» | unknown-measure | no measure
          down when | down «if» | syntax | did you mean 'when'?
          switchOff never | switchOff never «setup» constant(1) | no-effect | always on
          lathes first | «mechanic on when down» lathes first | no-effect | always on
          presses.working < 2 or lathes.working == 0 | «broken > 9» | constant-down | never holds
          presses.working < 2 or lathes.working == 0 | «working <= 3» | constant-down | always holds
          45 / hour | «45 * day» | inverted-unit | per unit of time
          30 * days | «(1 + 30) / days» | inverted-unit | is a rate
          switchOff never | switchOff never «horizon» 3 | syntax | outside the blocks
          for presses | for presses«,» lathes | syntax | one class
          solve best | machines «pumps»[1] { } solve best | missing-entry | failure time
          """)
  void mistakes(String old, String marked, String code, String message) {
    Marked.of(Models.with(Models.WIDE, old, marked)).hasOnly(code, message);
  }

  @Test
  void theModelsOwnNameWinsButNotAfterSwitchOff() {
    SolverInput input =
        Models.input(
            """
            time in days
            param hours = 8  param down = 2  param never = 3
            machines never { spares down  failure exponential(mean = hours * week) }
            server a { repair exponential(rate = 1)  switchOff never }
            down when broken > down
            """);

    assertThat(input.shop().classes()).containsExactly(MachineClass.of("", 3, 2, 1 / 56.0));
    assertThat(input.shop().down().source()).isEqualTo("broken > 2");
    assertThat(input.shop().servers().get(0).switchOff()).isEqualTo(SwitchOff.NEVER);
  }

  @Test
  void aLargeGroupGetsASmallerStandIn() {
    String single = Models.SMALL.replace("exponential(rate = 1)", "constant(1)");

    assertThat(
            Models.input(single.replace("server a", "server a[6]"))
                .shop()
                .servers()
                .get(0)
                .repair()
                .phases())
        .isLessThan(Models.input(single).shop().servers().get(0).repair().phases());
  }
}
