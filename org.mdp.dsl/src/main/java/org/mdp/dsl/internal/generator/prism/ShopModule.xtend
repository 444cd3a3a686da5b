package org.mdp.dsl.internal.generator.prism

import java.io.IOException
import org.mdp.solver.internal.state.ShopState

/** What the process and the chain have in common. */
package class ShopModule {
    /** Up to the first command. Without a start, nothing is broken and no server has been switched on. */
    static def opening(PrismShop it, ShopState start) '''
        // A single server is OFF, IDLE, or in a phase of a repair from 1 up, class after class.
        // The phases of its set-up rise to -2. A group counts its members that are not off.
        const int OFF = -1;
        const int IDLE = 0;

        module shop
          «FOR each : 0 ..< classes»
              «id(each, "broken")» : [0..«shop.classes.get(each).population»] init «start?.brokenOf(each) ?: "0"»;
          «ENDFOR»
          «FOR server : servers»
              «FOR variable : server.valuationIn(start).entrySet»
                  «variable.key» : «server.range» init «variable.value»;
              «ENDFOR»
          «ENDFOR»
    '''

    /** Templates end lines as the platform does; the export is the same everywhere. */
    static def void emit(Appendable out, CharSequence text) throws IOException {
        out.append(text.toString.replace("\r\n", "\n"))
    }

    private static def String brokenOf(ShopState state, int machineClass) {
        Integer.toString(state.broken(machineClass))
    }
}
