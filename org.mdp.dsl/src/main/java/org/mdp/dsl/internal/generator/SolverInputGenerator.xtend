package org.mdp.dsl.internal.generator

import java.util.List
import org.mdp.dsl.model.Block
import org.mdp.dsl.model.Call
import org.mdp.dsl.model.CostBlock
import org.mdp.dsl.model.EvaluateTask
import org.mdp.dsl.model.MachinesBlock
import org.mdp.dsl.model.Model
import org.mdp.dsl.model.ObservationBlock
import org.mdp.dsl.model.PolicyBlock
import org.mdp.dsl.model.ServerBlock
import org.mdp.dsl.model.ServerRule
import org.mdp.dsl.model.SolveTask
import org.mdp.dsl.internal.values.Values
import org.mdp.dsl.internal.vocabulary.Declarations
import org.mdp.dsl.internal.vocabulary.EntryKind
import org.mdp.dsl.internal.vocabulary.Glossary
import org.mdp.dsl.internal.vocabulary.Quantity
import org.mdp.dsl.internal.vocabulary.TaskNames
import org.mdp.solver.input.FittedTime
import org.mdp.solver.input.Observation
import org.mdp.solver.input.Policy
import org.mdp.solver.input.Server
import org.mdp.solver.input.ServerCosts
import org.mdp.solver.input.Shop
import org.mdp.solver.input.ShopCosts
import org.mdp.solver.input.SolverInput
import org.mdp.solver.input.Task

/** Compiles a model that has passed validation, at one value of every param. */
class SolverInputGenerator {
    val Model model
    val Values values

    new(Model model, Values values) {
        this.model = model
        this.values = values
    }

    def SolverInput input(String name, List<String> swept) {
        new SolverInput(name, values.parameters, swept, shop, tasks, fits)
    }

    def Shop shop() {
        val machines = Declarations.first(model, MachinesBlock)
        val costs = Declarations.first(model, CostBlock)
        new Shop(
            values.quantity(machines.count, Quantity.MACHINES) as int,
            machines.number(EntryKind.SPARES) as int,
            machines.time(EntryKind.FAILURE).coxian.rates.get(0),
            Declarations.of(model, ServerBlock).map[server],
            new ShopCosts(
                costs.number(EntryKind.LOST_PRODUCTION),
                costs.number(EntryKind.WAITING),
                costs.number(EntryKind.FIXED)))
    }

    def Observation observation(ObservationBlock block) {
        if (block !== null) {
            new Observation(block.name, block.values.map[values.expression(it)], block.everyEvent)
        }
    }

    def Policy policy(PolicyBlock block, String name) {
        val rules = block.rules.filter(ServerRule).toList.map [ rule |
            new Policy.Rule(
                rule.server.name,
                if (rule.count !== null) values.expression(rule.count),
                if (rule.condition !== null) values.expression(rule.condition))
        ]
        new Policy(name, observation(block.observation), rules)
    }

    def private Server server(ServerBlock block) {
        val repair = block.time(EntryKind.REPAIR).coxian
        val given = block.costs
        val costs = new ServerCosts(
            given.number(EntryKind.REPAIRING),
            given.number(EntryKind.ACTIVATION),
            given.number(EntryKind.ACTIVE))
        if (block.size === null) {
            Server.single(block.name, repair, costs)
        } else {
            Server.groupOf(block.name, values.quantity(block.size, Quantity.GROUP_SIZE) as int, repair, costs)
        }
    }

    def private List<Task> tasks() {
        val List<Task> tasks = newArrayList
        for (declaration : model.declarations) {
            switch declaration {
                SolveTask:
                    tasks.add(new Task.Solve(declaration.name, observation(declaration.observation), Glossary.method(declaration)))
                EvaluateTask:
                    tasks.add(new Task.Evaluate(policy(declaration.policy, TaskNames.ofEvaluation(declaration.policy.name, model))))
            }
        }
        if (tasks.empty) List.of(Task.full("full")) else tasks
    }

    def private List<FittedTime> fits() {
        Declarations.of(model, ServerBlock).map[time(EntryKind.REPAIR).fitFor(name)].filterNull.toList
    }

    def private double number(Block block, EntryKind entry) {
        val value = entry.valueIn(block)
        if (value === null) 0.0 else values.quantity(value, entry.quantity)
    }

    def private time(Block block, EntryKind entry) {
        values.time(entry.valueIn(block) as Call)
    }
}
