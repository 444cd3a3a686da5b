package org.mdp.dsl.internal.generator.prism

import java.io.IOException
import org.mdp.solver.input.Shop

import static org.mdp.solver.internal.export.Spelling.number
import static org.mdp.solver.internal.export.Spelling.uniformRate

import static extension org.mdp.dsl.internal.generator.prism.ShopModule.emit

/** The decision process, symbolically: its text does not grow with the number of machines. */
class ProcessTemplate {
    val Shop shop
    val PrismShop names
    val PrismActions actions

    new(Shop shop) {
        this.shop = shop
        names = new PrismShop(shop)
        actions = new PrismActions(names)
    }

    def void write(Appendable out) throws IOException {
        out.emit(preamble)
        for (action : actions) {
            out.emit(action.definitions + "\n")
        }
        out.emit(ShopModule.opening(names, null))
        for (action : actions) {
            out.emit("\n" + action.command.indent(2))
        }
        out.emit('''
            endmodule

            // «shop.units.perTime.toFirstUpper». Activation costs are spread over the stay until the next event.
            rewards "cost"
              true : «FOR it : 0 ..< names.classes»«id("lostProduction")»*«id("missing")» + «id("waitingCost")»*«id("broken")» + «ENDFOR»fixedCost;
        ''')
        for (action : actions) {
            if (!action.costs.empty) {
                out.emit('''  [«action.label»] possible : «action.costs.join(" + ")»;''' + "\n")
            }
        }
        out.emit("endrewards\n")
    }

    private def preamble() '''
        // A repair shop, uniformised. A step is a decision, dispatch, and then one event or none.
        // The least long-run average of "cost" is the optimal cost «shop.units.perTime».
        mdp

        const double uniformRate = «number(uniformRate(shop))»;
        const double fixedCost = «number(shop.costs.fixed)»;
        «FOR each : 0 ..< names.classes»

            «machines(each)»
        «ENDFOR»
        «FOR server : names.servers»

            «FOR line : server.definitions»
                «line»;
            «ENDFOR»
        «ENDFOR»

        // Other states are never reached, but PRISM's default engine checks them too.
        formula possible = «names.possible»;
        // While this holds, an action must leave some event possible.
        formula repairable = «names.repairable»;

        // Under action N, dispatch gives a server SERVER_takesN machines, it would get SERVER_nextN
        // of one more, and events happen at the rate exitN.

    '''

    private def machines(int it) {
        val machines = shop.classes.get(it)
        val inLine = names.when(machines.failsWhen, id("working") + "*" + id("failureRate"), #[])
        '''
            const int «id("machines")» = «machines.machines»;
            const int «id("spares")» = «machines.spares»;
            const double «id("failureRate")» = «number(machines.failureRate)»;
            «IF machines.spareFailureRate > 0»
                const double «id("spareFailureRate")» = «number(machines.spareFailureRate)»;
            «ENDIF»
            const double «id("lostProduction")» = «number(shop.lostProduction(machines))»;
            const double «id("waitingCost")» = «number(shop.waitingCost(machines))»;
            formula «id("missing")» = max(0, «id("broken")» - «id("spares")»);
            formula «id("working")» = «id("machines")» - «id("missing")»;
            formula «id("sparesLeft")» = max(0, «id("spares")» - «id("broken")»);
            formula «id("failures")» = «inLine»«IF machines.spareFailureRate > 0» + «id("sparesLeft")»*«id("spareFailureRate")»«ENDIF»;
        '''
    }

    private def String definitions(PrismAction it) '''
        // «label»
        «FOR formula : formulas.entrySet»
            formula «formula.key» = «formula.value»;
        «ENDFOR»
    '''

    private def String command(PrismAction it) '''
        [«label»] «guard» ->
          «FOR event : events»
              «event.rate»/uniformRate : «event.update» +
          «ENDFOR»
          1 - «exitRate»/uniformRate : true;
    '''

    private def String id(int machineClass, String word) {
        names.id(machineClass, word)
    }
}
