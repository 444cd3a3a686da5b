package org.mdp.dsl.internal.generator.prism

import java.io.IOException
import java.util.List
import org.mdp.solver.internal.export.PolicyListing

import static org.mdp.solver.internal.export.Spelling.identifier
import static org.mdp.solver.internal.export.Spelling.number

import static extension org.mdp.dsl.internal.generator.prism.ShopModule.emit

/** The chain under a policy, with one command for each state that it reaches. */
class ChainTemplate {
    val String task
    val PolicyListing chain
    val List<PrismServer> servers

    new(String task, PolicyListing chain) {
        this.task = task
        this.chain = chain
        servers = PrismServer.allOf(chain.shop)
    }

    def void write(Appendable out) throws IOException {
        out.emit('''
            // A repair shop under the policy of '«identifier(task)»', which costs «number(chain.cost)».
            // To check that: prism FILE -pf 'R=? [ S ]' -explicit -gs
            // A state is the shop between decisions; a transition is an event with the decision after it.
            ctmc

            «ShopModule.opening(chain.shop, servers, chain.state(chain.start))»

        ''')
        for (state : 0 ..< chain.states) {
            out.emit(command(state))
        }
        out.emit('''
            endmodule

            // Per unit of time, with activations at the rate at which they happen.
            rewards "cost"
        ''')
        for (state : 0 ..< chain.states) {
            out.emit('''  «guard(state)» : «number(chain.choicesOf(state).head.cost)»;''' + "\n")
        }
        out.emit("endrewards\n")
    }

    private def String command(int state) {
        val moves = chain.choicesOf(state).head.rates.entrySet
        '''  [] «guard(state)» -> «FOR move : moves SEPARATOR " + "»«number(move.value)» : «update(state, move.key)»«ENDFOR»;''' + "\n"
    }

    private def String guard(int state) {
        valuation(state).join(" & ")[key + "=" + value]
    }

    private def String update(int from, int to) {
        val changed = valuation(to)
        changed.removeAll(valuation(from))
        if (changed.empty) "true" else changed.join(" & ")['''(«key»'=«value»)''']
    }

    private def List<Pair<String, String>> valuation(int number) {
        val state = chain.state(number)
        val pairs = newArrayList("broken" -> Integer.toString(state.broken))
        for (server : servers) {
            val values = server.values(state)
            server.variables.forEach[variable, i|pairs.add(variable -> values.get(i))]
        }
        pairs
    }
}
