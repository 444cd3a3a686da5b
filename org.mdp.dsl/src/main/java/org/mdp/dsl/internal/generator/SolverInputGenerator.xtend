package org.mdp.dsl.internal.generator

import java.util.List
import org.mdp.dsl.internal.values.Time
import org.mdp.dsl.internal.values.Values
import org.mdp.dsl.internal.vocabulary.Declarations
import org.mdp.dsl.internal.vocabulary.EntryKind
import org.mdp.dsl.internal.vocabulary.Semantics
import org.mdp.dsl.internal.vocabulary.MeasureKeys
import org.mdp.dsl.internal.vocabulary.Predefined
import org.mdp.dsl.internal.vocabulary.Quantity
import org.mdp.dsl.internal.vocabulary.TaskNames
import org.mdp.dsl.model.Block
import org.mdp.dsl.model.Call
import org.mdp.dsl.model.DownDeclaration
import org.mdp.dsl.model.EvaluateTask
import org.mdp.dsl.model.Expr
import org.mdp.dsl.model.Horizon
import org.mdp.dsl.model.MachinesBlock
import org.mdp.dsl.model.Model
import org.mdp.dsl.model.MoneyDeclaration
import org.mdp.dsl.model.ObservationBlock
import org.mdp.dsl.model.OrderRule
import org.mdp.dsl.model.PolicyBlock
import org.mdp.dsl.model.RequireDeclaration
import org.mdp.dsl.model.ServerBlock
import org.mdp.dsl.model.ServerRule
import org.mdp.dsl.model.SolveTask
import org.mdp.solver.input.Expression
import org.mdp.solver.input.Extra
import org.mdp.solver.input.FittedTime
import org.mdp.solver.input.MachineClass
import org.mdp.solver.input.Observation
import org.mdp.solver.input.Policy
import org.mdp.solver.input.Repair
import org.mdp.solver.input.Requirement
import org.mdp.solver.input.Server
import org.mdp.solver.input.ServerCosts
import org.mdp.solver.input.Shop
import org.mdp.solver.input.ShopCosts
import org.mdp.solver.input.SolverInput
import org.mdp.solver.input.Task
import org.mdp.solver.input.Units

/** Compiles a model that has passed validation, at one value of every param. */
class SolverInputGenerator {
    val Model model
    val Values values

    new(Model model, Values values) {
        this.model = model
        this.values = values
    }

    def SolverInput input(String name, List<String> swept) {
        val shop = shop
        val length = Declarations.first(model, Horizon)?.length
        val Double horizon = if (length === null) null else Double.valueOf(values.quantity(length, Quantity.HORIZON))
        val requirements = Declarations.of(model, RequireDeclaration).map [
            new Requirement(MeasureKeys.of(it), operator == ">=", values.number(limit))
        ]
        new SolverInput(name, values.parameters, swept, shop, tasks, fits(shop), horizon, requirements)
    }

    def Shop shop() {
        val costs = model.costs
        new Shop(
            model.machines.map[machineClass],
            model.servers.map[server],
            new ShopCosts(
                costs.number(EntryKind.LOST_PRODUCTION),
                costs.number(EntryKind.WAITING),
                costs.number(EntryKind.FIXED),
                EntryKind.EXTRA.allIn(costs).map[new Extra(value.compiled, condition.compiled)]),
            Declarations.first(model, DownDeclaration)?.condition.compiled,
            new Units(values.unit, Declarations.first(model, MoneyDeclaration)?.label))
    }

    def Observation observation(ObservationBlock block) {
        if (block !== null) {
            new Observation(block.name, block.values.map[values.expression(it)], block.everyEvent)
        }
    }

    def Policy policy(PolicyBlock block, String name) {
        new Policy(
            name,
            observation(block.observation),
            block.rules.filter(ServerRule).map[new Policy.Rule(server.name, count.compiled, condition.compiled)].toList,
            block.rules.filter(OrderRule).map[new Policy.Priority(machines.name, condition.compiled)].toList)
    }

    def private MachineClass machineClass(MachinesBlock block) {
        MachineClass.of(
                block.name ?: "",
                values.quantity(block.count, Quantity.MACHINES) as int,
                block.number(EntryKind.SPARES) as int,
                block.failure.rate)
            .withFailures(block.spareFailure.rate, EntryKind.FAILURE.allIn(block).head.condition.compiled)
            .withCosts(block.costs.given(EntryKind.LOST_PRODUCTION), block.costs.given(EntryKind.WAITING))
    }

    def private Server server(ServerBlock block) {
        val costs = block.costs
        new Server(
            block.name,
            if (block.size === null) 1 else values.quantity(block.size, Quantity.GROUP_SIZE) as int,
            block.size !== null,
            EntryKind.REPAIR.allIn(block).map[new Repair(machines?.name, value.time.service)],
            block.setup?.time?.service,
            Predefined.switchOff(block),
            new ServerCosts(
                costs.number(EntryKind.REPAIRING),
                costs.number(EntryKind.ACTIVATION),
                costs.number(EntryKind.ACTIVE)))
    }

    def private List<Task> tasks() {
        val List<Task> tasks = newArrayList
        for (declaration : model.declarations) {
            switch declaration {
                SolveTask:
                    tasks.add(new Task.Solve(declaration.name, observation(declaration.observation), Semantics.method(declaration)))
                EvaluateTask:
                    tasks.add(new Task.Evaluate(policy(declaration.policy, TaskNames.ofEvaluation(declaration.policy.name, model))))
            }
        }
        if (tasks.empty) List.of(Task.full("full")) else tasks
    }

    def private List<FittedTime> fits(Shop shop) {
        val List<FittedTime> fits = newArrayList
        model.servers.forEach [ block, position |
            val server = shop.servers.get(position)
            EntryKind.REPAIR.allIn(block).forEach [ entry, repair |
                fits.add(entry.value.time.fitFor(server.nameOf(server.repairs.get(repair))))
            ]
            fits.add(block.setup?.time?.fitFor(server.nameOfSetup))
        ]
        fits.filterNull.toList
    }

    def private Double given(Block block, EntryKind entry) {
        val value = entry.valueIn(block)
        if (value === null) null else Double.valueOf(values.quantity(value, entry.quantity))
    }

    def private double number(Block block, EntryKind entry) {
        block.given(entry) ?: 0.0
    }

    def private double rate(Expr exponential) {
        if (exponential === null) 0.0 else exponential.time.coxian.rates.get(0)
    }

    def private Time time(Expr distribution) {
        values.time(distribution as Call)
    }

    def private Expression compiled(Expr expression) {
        if (expression !== null) values.expression(expression)
    }
}
