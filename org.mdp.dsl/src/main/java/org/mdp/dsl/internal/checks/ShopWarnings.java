package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.math.BigInteger;
import java.util.List;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.EvaluateTask;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.PolicyRule;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerRule;
import org.mdp.dsl.model.SolveTask;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.policy.check.FreeDowntime;
import org.mdp.solver.internal.policy.check.MachineCheck;
import org.mdp.solver.result.ShopSize;

/** What is allowed, but would make the answer mislead. None of it needs a solve. */
public final class ShopWarnings {
  /** The limit is fixed, so that a model has the same diagnostics on every machine. */
  private static final BigInteger HOPELESS_HEAP = BigInteger.valueOf(64L << 30);

  private final Model model;
  private final Shop shop;
  private final Problems problems;

  public ShopWarnings(Model model, Shop shop, Problems problems) {
    this.model = model;
    this.shop = shop;
    this.problems = problems;
  }

  public void run() {
    serversKeepUp();
    sizeIsNotHopeless();
    downCanChange();
    for (int i = 0; i < shop.servers().size(); i++) {
      server(model.getServers().get(i), shop.servers().get(i));
    }
    for (int i = 0; i < shop.classes().size(); i++) {
      machines(model.getMachines().get(i), shop.classes().get(i));
    }
  }

  private void serversKeepUp() {
    double load = shop.load();
    if (load > 1 + 1e-9 && Double.isFinite(load)) {
      double failures = shop.machines() * shop.failureRate();
      problems.add(
          Code.OVERLOADED,
          Spans.of(model.getMachines().get(0).getFailure()),
          ("a full line has " + Wording.number(failures, 3) + " failures " + shop.units().perTime())
              + (", but all the servers together repair " + Wording.number(failures / load, 3))
              + ", so the line will seldom be full; check that rates and means are in one unit");
    }
  }

  private void sizeIsNotHopeless() {
    ShopSize size = Solver.size(shop);
    if (size.heapBytes().compareTo(HOPELESS_HEAP) > 0) {
      int digits = size.states().toString().length();
      String states = digits > 15 ? "over 1e" + (digits - 1) : Wording.count(size.states());
      problems.add(
          Code.HUGE_MODEL,
          Spans.head(model.getMachines().get(0)),
          ("the model has " + states + " states and would need more than 64 GB to solve; ")
              + (shop.classes().size() > 1 ? "merge classes, whose states multiply, " : "")
              + "use fewer phases or servers, or declare identical servers as one group");
    }
  }

  private void downCanChange() {
    Expression down = shop.down();
    if (down == null) {
      return;
    }
    Span span = Spans.of(Declarations.of(model, DownDeclaration.class).get(0).getCondition());
    // A condition at the greatest depth cannot be negated, and is taken to vary.
    boolean shallow = down.parts().count() < Limits.EXPRESSION_DEPTH;
    if (MachineCheck.neverHolds(shop, down)) {
      problems.add(
          Code.CONSTANT_DOWN,
          span,
          "this never holds, so the line would seem perfectly reliable; check its numbers against the machines and spares");
    } else if (shallow && MachineCheck.neverHolds(shop, Expression.call(Operator.NOT, down))) {
      problems.add(
          Code.CONSTANT_DOWN,
          span,
          "this always holds, so the line is down even with nothing broken; check its numbers against the machines and spares");
    }
  }

  private void server(ServerBlock block, Server server) {
    if (server.invitesRestarts()) {
      problems.add(
          Code.ABANDONS_REPAIRS,
          Spans.name(block),
          ("a policy may switch "
                  + quote(server.name())
                  + " off in a slow repair and draw a fresh time,")
              + " which no workshop can do, so the cost would come out too low; add 'switchOff"
              + " afterRepair', or 'switchOff anytime' if that is meant",
          Insertions.entry(block, "switchOff afterRepair"),
          Insertions.entry(block, "switchOff anytime"));
    }
    if (server.switchOff() == SwitchOff.NEVER) {
      alwaysOn(block, server);
    } else if (server.setup() != null
        && EntryKind.ACTIVE.valueIn(block.getCosts()) == null
        && asksForOptimum()) {
      problems.add(
          Code.FREE_STANDBY,
          Spans.head(EntryKind.SETUP.allIn(block).get(0)),
          ("keeping "
                  + quote(server.name())
                  + " on costs nothing, so a policy can keep it there and wait for this time only once;")
              + " give it an 'active' cost, or 'active 0' if that is meant");
    }
  }

  private void alwaysOn(ServerBlock block, Server server) {
    String reason = quote(server.name()) + " has 'switchOff never' and is always on, so this ";
    for (ValueEntry setup : EntryKind.SETUP.allIn(block)) {
      problems.add(Code.NO_EFFECT, Spans.head(setup), reason + "time never passes");
    }
    if (server.costs().activation() > 0) {
      ValueEntry cost = EntryKind.ACTIVATION.allIn(block.getCosts()).get(0);
      problems.add(Code.NO_EFFECT, Spans.head(cost), reason + "cost is never paid");
    }
    for (PolicyBlock policy : Declarations.of(model, PolicyBlock.class)) {
      for (PolicyRule rule : policy.getRules()) {
        if (rule instanceof ServerRule on
            && on.getServer().equals(block)
            && (on.getCondition() != null || on.getCount() != null)) {
          problems.add(Code.NO_EFFECT, Spans.of(rule), reason + "rule changes nothing");
        }
      }
    }
  }

  private void machines(MachinesBlock block, MachineClass machines) {
    String subject =
        machines.name().isEmpty()
            ? "a broken machine"
            : "a broken machine of " + quote(machines.name());
    if (!shop.servers().isEmpty() && !shop.canRepair(machines)) {
      problems.add(
          Code.UNREPAIRED_CLASS,
          Spans.name(block),
          ("no server can repair " + subject + ", so it stays broken for good; give a server ")
              + quote("repair ... for " + machines.name()));
    } else if (FreeDowntime.appliesTo(shop, machines) && asksForOptimum()) {
      CostBlock costs = shop.hasNamedClasses() ? block.getCosts() : model.getCosts();
      String price = "cost { lostProduction 100 }";
      Fix fix =
          costs != null
              ? Insertions.entry(costs, "lostProduction 100")
              : shop.hasNamedClasses()
                  ? Insertions.entry(block, price)
                  : Insertions.atEnd(model, price, price);
      problems.add(
          new Problem(
              Code.FREE_DOWNTIME,
              Spans.name(block),
              "repairs cost something but "
                  + subject
                  + " costs nothing, so the cheapest policy repairs as little as it may; give it a 'lostProduction' cost",
              EntryKind.LOST_PRODUCTION.valueIn(costs) == null ? List.of(fix) : List.of()));
    }
  }

  private boolean asksForOptimum() {
    return Declarations.first(model, SolveTask.class) != null
        || Declarations.first(model, EvaluateTask.class) == null;
  }
}
