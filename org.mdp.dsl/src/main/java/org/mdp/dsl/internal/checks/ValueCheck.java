package org.mdp.dsl.internal.checks;

import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.NoValueException;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.MeasureKeys;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.PolicyRule;
import org.mdp.dsl.model.RequireDeclaration;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerRule;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.Limits;

/** At one value of every param, every number is in its range and every time can be worked out. */
public final class ValueCheck {
  private final Values values;
  private final Problems problems;

  public ValueCheck(Values values, Problems problems) {
    this.values = values;
    this.problems = problems;
  }

  /** The declaration's names and types must be right. */
  public void run(Declaration declaration) {
    if (declaration instanceof Param param) {
      attempt(() -> values.param(param));
    } else if (declaration instanceof Block block) {
      block(block);
    } else if (declaration instanceof DownDeclaration down) {
      expression(down.getCondition());
    } else if (declaration instanceof Horizon horizon) {
      attempt(() -> values.quantity(horizon.getLength(), Quantity.HORIZON));
    } else if (declaration instanceof RequireDeclaration share && MeasureKeys.isShare(share)) {
      attempt(() -> values.quantity(share.getLimit(), Quantity.SHARE));
    } else if (declaration instanceof RequireDeclaration requirement) {
      expression(requirement.getLimit());
    } else if (declaration instanceof ObservationBlock observation) {
      observation.getValues().forEach(this::expression);
    } else if (declaration instanceof PolicyBlock policy) {
      for (PolicyRule rule : policy.getRules()) {
        expression(rule instanceof ServerRule on ? on.getCount() : null);
        expression(rule.getCondition());
      }
    }
  }

  /** Checks the size of all groups together, once each declaration has passed. */
  public void groupsFitTogether(Model model) {
    double members = 0;
    for (ServerBlock server : Declarations.of(model, ServerBlock.class)) {
      Expr size = server.getSize();
      members += size == null ? 1 : values.quantity(size, Quantity.GROUP_SIZE);
      if (members > Limits.GROUP_SIZE) {
        problems.add(
            Code.OUT_OF_RANGE,
            size == null ? Spans.name(server) : Spans.of(size),
            "the groups and servers may have at most " + Limits.GROUP_SIZE + " members together");
        return;
      }
    }
  }

  private void block(Block block) {
    if (block instanceof MachinesBlock machines) {
      attempt(() -> values.quantity(machines.getCount(), Quantity.MACHINES));
    } else if (block instanceof ServerBlock server && server.getSize() != null) {
      attempt(() -> values.quantity(server.getSize(), Quantity.GROUP_SIZE));
    }
    for (Entry entry : block.getEntries()) {
      if (entry instanceof ValueEntry given) {
        entry(given);
      } else {
        block((CostBlock) entry);
      }
    }
  }

  private void entry(ValueEntry entry) {
    EntryKind kind = EntryKind.named(entry.getKey()).orElseThrow();
    Quantity quantity = kind.quantity();
    Expr value = entry.getValue();
    if (!kind.distributions().isEmpty()) {
      attempt(() -> values.time((Call) value).warnings().forEach(problems::add));
    } else if (Declarations.readsState(value)) {
      expression(value);
    } else if (quantity != null) {
      attempt(() -> values.quantity(value, quantity));
    }
    expression(entry.getCondition());
  }

  private void expression(@Nullable Expr expression) {
    if (expression != null) {
      attempt(() -> values.expression(expression));
    }
  }

  private void attempt(Runnable evaluation) {
    try {
      evaluation.run();
    } catch (NoValueException e) {
      problems.add(e.problem());
    }
  }
}
