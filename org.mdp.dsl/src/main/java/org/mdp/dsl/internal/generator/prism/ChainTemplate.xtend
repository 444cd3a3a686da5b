package org.mdp.dsl.internal.generator.prism

import java.io.IOException
import org.mdp.solver.internal.export.PolicyListing

import static org.mdp.solver.internal.export.Spelling.identifier
import static org.mdp.solver.internal.export.Spelling.number

import static extension org.mdp.dsl.internal.generator.prism.ShopModule.emit

/** The chain under a policy, with one command for each state that it reaches. */
class ChainTemplate {
    val String task
    val PolicyListing chain
    val PrismShop shop

    new(String task, PolicyListing chain) {
        this.task = task
        this.chain = chain
        shop = new PrismShop(chain.shop)
    }

    def void write(Appendable out) throws IOException {
        out.emit('''
            // A repair shop under the policy of '«identifier(task)»', which costs «number(chain.cost)».
            // To check that: prism FILE -pf 'R=? [ S ]' -explicit -gs -epsilon 1e-12
            // A state is the shop between decisions; a transition is an event with the decision after it.
            ctmc

            «ShopModule.opening(shop, chain.state(chain.start))»

        ''')
        for (state : 0 ..< chain.states) {
            out.emit(command(state))
        }
        out.emit('''
            endmodule

            // «chain.shop.units.perTime.toFirstUpper», with activations at the rate at which they happen.
            rewards "cost"
        ''')
        for (state : 0 ..< chain.states) {
            out.emit('''  «guard(state)» : «number(chain.choicesOf(state).head.cost)»;''' + "\n")
        }
        out.emit("endrewards\n")
    }

    private def String command(int state) {
        val moves = chain.choicesOf(state).head.rates.entrySet
        '''  [] «guard(state)» -> «FOR move : moves SEPARATOR " + "»«number(move.value)» : «update(state, move.key)»«ENDFOR»«IF moves.empty»1 : true«ENDIF»;''' + "\n"
    }

    private def String guard(int state) {
        shop.valuation(chain.state(state)).entrySet.join(" & ")[key + "=" + value]
    }

    private def String update(int from, int to) {
        val changed = shop.valuation(chain.state(to)).entrySet
        changed.removeAll(shop.valuation(chain.state(from)).entrySet)
        if (changed.empty) "true" else changed.join(" & ")['''(«key»'=«value»)''']
    }
}
