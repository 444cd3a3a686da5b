package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.generator.SolverInputGenerator;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.ServerStatus;

/** What the solver prints as an expression or a policy reads back with the same meaning. */
class SourceRoundTripTest {
  private static final List<Double> NUMBERS =
      List.of(0.0, 1.0, 2.0, -1.0, -2.5, 0.1, 1 / 3.0, 1e-30, -3e20, 12345.678);
  private static final List<String> SERVERS = List.of("a", "on", "busy", "técnico");

  @Property(tries = 1_000, seed = "3")
  void policies(@ForAll Random random) {
    List<Policy.Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      rules.add(
          new Policy.Rule(
              pick(SERVERS, random),
              random.nextBoolean() ? null : expression(Expression.Type.NUMBER, 4, random),
              random.nextInt(4) == 0 ? null : expression(Expression.Type.TRUTH, 4, random)));
    }

    List<Policy.Rule> read = readBack(new Policy("p", null, rules)).rules();

    assertThat(read).hasSameSizeAs(rules);
    for (int i = 0; i < rules.size(); i++) {
      int state = random.nextInt();
      assertThat(meaning(read.get(i), state))
          .as(rules.get(i).source())
          .isEqualTo(meaning(rules.get(i), state));
    }
  }

  @Test
  void theDeepestExpressions() {
    for (Operator operator :
        List.of(Operator.NEGATE, Operator.NOT, Operator.ABS, Operator.POWER, Operator.SUBTRACT)) {
      boolean truth = operator == Operator.NOT;
      Expression deep =
          truth
              ? Expression.call(Operator.LESS, ShopValue.BROKEN, new Expression.Constant(-1))
              : Expression.call(Operator.ABS, ShopValue.BROKEN);
      for (int depth = 2; depth < Limits.EXPRESSION_DEPTH; depth++) {
        deep =
            operator.isUnary()
                ? Expression.call(operator, deep)
                : Expression.call(operator, ShopValue.WORKING, deep);
      }
      Policy policy =
          new Policy(
              "p", null, List.of(new Policy.Rule("a", truth ? null : deep, truth ? deep : null)));

      assertThat(readBack(policy).source()).isEqualTo(policy.source());
    }
  }

  /** Short of the checks on a whole policy, which a random one would seldom pass. */
  private static Policy readBack(Policy policy) {
    String servers =
        SERVERS.stream()
            .map(name -> "server " + name + " { repair exponential(rate = 1) }\n")
            .collect(Collectors.joining());
    ParsedModel parsed = ModelParser.parse(servers + policy.source());
    Analysis analysis = Analysis.of(parsed, null, Map.of());
    assertThat(analysis.problems())
        .as(policy.source())
        .extracting(Problem::code)
        .containsExactly(Code.MISSING_MACHINES);
    return new SolverInputGenerator(parsed.model(), analysis.values())
        .policy(Declarations.first(parsed.model(), PolicyBlock.class), policy.name());
  }

  private static Expression expression(Expression.Type type, int depth, Random random) {
    if (depth == 0 || type == Expression.Type.STATUS || random.nextInt(5) == 0) {
      return leaf(type, random);
    }
    Operator operator =
        pick(Arrays.stream(Operator.values()).filter(o -> o.resultType() == type).toList(), random);
    Expression.Type inner =
        switch (operator) {
          case AND, OR, NOT -> Expression.Type.TRUTH;
          case EQUAL, NOT_EQUAL -> pick(List.of(Expression.Type.values()), random);
          default -> Expression.Type.NUMBER;
        };
    int count = operator.isUnary() ? 1 : 2 + (operator.isVariadic() ? random.nextInt(2) : 0);
    Expression call =
        new Expression.Call(
            operator,
            Stream.generate(() -> expression(inner, depth - 1, random)).limit(count).toList());
    // A part such as 1 / 0 is an error wherever it is written.
    boolean readsState =
        call.parts().anyMatch(part -> part instanceof ShopValue || part instanceof ServerValue);
    return readsState || Double.isFinite(value(call, 0)) ? call : leaf(type, random);
  }

  private static Expression leaf(Expression.Type type, Random random) {
    String server = pick(SERVERS, random);
    return pick(
        Stream.<Expression>of(
                new Expression.Constant(pick(NUMBERS, random)),
                pick(List.of(ShopValue.values()), random),
                new ServerValue(server, pick(List.of(Attribute.values()), random)),
                new ServerValue(server, Attribute.STATUS),
                new Expression.StatusConstant(pick(List.of(ServerStatus.values()), random)),
                new Expression.Truth(random.nextBoolean()))
            .filter(leaf -> leaf.type() == type)
            .toList(),
        random);
  }

  private static String meaning(Policy.Rule rule, int state) {
    return rule.server()
        + (rule.count() != null)
        + rule.expressions().stream().map(part -> value(part, state) + 0.0).toList();
  }

  /** In a made-up state, in which every value that is read is 0, 1 or 2. */
  private static double value(Expression expression, int state) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Truth truth) {
      return truth.value() ? 1 : 0;
    } else if (expression instanceof Expression.StatusConstant status) {
      return List.of(ServerStatus.values()).indexOf(status.value());
    } else if (expression instanceof Expression.Call call) {
      Stream<Double> values = call.arguments().stream().map(argument -> value(argument, state));
      Operator operator = call.operator();
      // The language has no -0.
      return values
              .map(value -> operator.isUnary() ? operator.apply(value, 0) : value)
              .reduce(operator::apply)
              .orElseThrow()
          + 0.0;
    }
    return Math.floorMod(expression.source().hashCode() ^ state, 3);
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
