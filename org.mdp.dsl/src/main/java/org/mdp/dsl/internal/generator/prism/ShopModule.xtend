package org.mdp.dsl.internal.generator.prism

import java.io.IOException
import java.util.List
import org.mdp.solver.input.Shop
import org.mdp.solver.internal.state.ShopState

/** What the process and the chain have in common. */
package class ShopModule {
    /** Up to the first command. Without a start, nothing is broken and every server is off. */
    static def opening(Shop shop, List<PrismServer> servers, ShopState start) '''
        // A single server is OFF, IDLE, or busy in a phase from 1 up.
        // A group counts its idle members and those in each phase; the others are off.
        const int OFF = -1;
        const int IDLE = 0;

        module shop
          broken : [0..«shop.population»] init 0;
          «FOR server : servers»
              «FOR variable : server.variables.indexed»
                  «variable.value» : «server.range» init «start?.valueOf(server, variable.key) ?: server.off»;
              «ENDFOR»
          «ENDFOR»
    '''

    /** Templates end lines as the platform does; the export is the same everywhere. */
    static def void emit(Appendable out, CharSequence text) throws IOException {
        out.append(text.toString.replace("\r\n", "\n"))
    }

    private static def String valueOf(ShopState state, PrismServer server, int variable) {
        server.values(state).get(variable)
    }

    private static def String off(PrismServer server) {
        if (server.group) "0" else "OFF"
    }
}
