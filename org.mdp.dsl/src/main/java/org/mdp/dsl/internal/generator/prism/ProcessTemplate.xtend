package org.mdp.dsl.internal.generator.prism

import com.google.common.collect.Lists
import java.io.IOException
import java.util.List
import org.mdp.solver.input.Shop

import static org.mdp.solver.internal.export.Spelling.number
import static org.mdp.solver.internal.export.Spelling.uniformRate

import static extension org.mdp.dsl.internal.generator.prism.ShopModule.emit

/** The decision process, symbolically: its text does not grow with the number of machines. */
class ProcessTemplate {
    val Shop shop
    val List<PrismServer> servers
    val List<List<Staffing>> actions

    new(Shop shop) {
        this.shop = shop
        servers = PrismServer.allOf(shop)
        actions = Lists.cartesianProduct(Staffing.optionsOf(servers))
    }

    def void write(Appendable out) throws IOException {
        out.emit(preamble)
        for (index : 0 ..< actions.size) {
            out.emit(action(index).formulas + "\n")
        }
        out.emit(ShopModule.opening(shop, servers, null))
        for (index : 0 ..< actions.size) {
            out.emit("\n" + action(index).command)
        }
        out.emit('''
            endmodule

            // Per unit of time. Activation costs are spread over the stay until the next event.
            rewards "cost"
              true : lostProduction*missing + waiting*broken + fixedCost;
        ''')
        for (index : 1 ..< actions.size) {
            out.emit(action(index).reward)
        }
        out.emit("endrewards\n")
    }

    private def action(int index) {
        new ActionTemplate(index, actions.get(index), shop.dispatchOrder)
    }

    private def preamble() '''
        // A repair shop, uniformised. A step is a decision, dispatch, and then one event or none.
        // The least long-run average of "cost" is the optimal cost per unit of time.
        mdp

        const double uniformRate = «number(uniformRate(shop))»;
        const int machines = «shop.machines»;
        const int spares = «shop.spares»;
        const double failureRate = «number(shop.failureRate)»;
        const double lostProduction = «number(shop.costs.lostProduction)»;
        const double waiting = «number(shop.costs.waiting)»;
        const double fixedCost = «number(shop.costs.fixed)»;

        formula missing = max(0, broken - spares);
        formula failures = (machines - missing)*failureRate;

        «FOR server : servers»
            «server.definitions»

        «ENDFOR»
        // Under action N, SERVER_workN members are busy after dispatch, SERVER_nextN would be after
        // one more failure, and events happen at the rate exitN.

    '''

    private def definitions(PrismServer it) '''
        const double «id("repairing")» = «number(server.costs.repairing)»;
        const double «id("activation")» = «number(server.costs.activation)»;
        const double «id("active")» = «number(server.costs.active)»;
        «FOR phase : 1 .. phases»
            const double «id("rate" + phase)» = «number(server.repair.rates.get(phase - 1))»;
            const double «id("continue" + phase)» = «number(if (phase < phases) server.repair.continuation.get(phase - 1) else 0.0)»;
        «ENDFOR»
        «IF group»
            formula «id("busy")» = «variables.tail.join(" + ")»;
        «ELSE»
            formula «id("busy")» = «id("state")» > IDLE ? 1 : 0;
            formula «id("phase")» = max(1, «id("state")»);
            formula «id("rate")» = «byPhase("rate")»;
            formula «id("continue")» = «byPhase("continue")»;
        «ENDIF»
    '''

    private def byPhase(PrismServer it, String word)
        '''«FOR phase : 1 ..< phases»«id("phase")»=«phase» ? «id(word + phase)» : «ENDFOR»«id(word + phases)»'''
}
