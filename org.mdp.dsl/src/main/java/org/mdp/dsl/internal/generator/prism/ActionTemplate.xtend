package org.mdp.dsl.internal.generator.prism

import java.util.List

/** One action of the process. Where a branch's update would be out of range, its rate is 0. */
package class ActionTemplate {
    val int number
    val List<Staffing> parts

    /** The parts with a member on, in the order of dispatch. */
    val List<Staffing> onDuty

    new(int number, List<Staffing> parts, List<Integer> dispatchOrder) {
        this.number = number
        this.parts = parts
        onDuty = dispatchOrder.map[parts.get(it)].filter[on > 0].toList
    }

    def String formulas() '''
        // «label»
        «FOR part : onDuty»
            formula «part.work» = «part.busyWith("broken")»;
            formula «part.next» = «part.busyWith("broken + 1")»;
        «ENDFOR»
        formula exit«number» = failures«FOR part : onDuty»«FOR phase : part.stages» + «part.leaving(phase)»«ENDFOR»«ENDFOR»;
    '''

    def String command() {
        '''
            [«label»] «guard» ->
                failures/uniformRate : (broken'=broken + 1) & «parts.join(" & ")[settled(next)]»
              «FOR part : onDuty»
                  «FOR phase : part.stages»
                      «IF part.mayContinue(phase)»
                          + «part.leaving(phase)»*«part.onward(phase)»/uniformRate : «after(part, phase, false)»
                      «ENDIF»
                      «IF part.mayEnd(phase)»
                          + «part.leaving(phase)»*(1 - «part.onward(phase)»)/uniformRate : (broken'=broken - 1) & «after(part, phase, true)»
                      «ENDIF»
                  «ENDFOR»
              «ENDFOR»
              + 1 - exit«number»/uniformRate : true;
        '''.toString.indent(2)
    }

    def String reward() {
        '''  [«label»] true : «FOR it : onDuty SEPARATOR " + "»«work»*«server.id("repairing")» + «on»*«server.id("active")» + «activations»*«server.id("activation")»*exit«number»«ENDFOR»;''' + "\n"
    }

    private def String label() {
        val names = parts.filter[on > 0].map[server.name + if (server.group) on else ""]
        '''a«number»_«if (onDuty.empty) "all_off" else names.join("_")»'''
    }

    private def String guard() {
        val conditions = <String>newArrayList
        if (onDuty.empty) {
            conditions += "missing < machines"
        }
        for (part : onDuty.filter[server.group]) {
            for (phase : (1 .. part.server.phases).filter[part.keptIn(it) > 0]) {
                conditions += part.server.id("phase" + phase) + " >= " + part.keptIn(phase)
            }
            // A member whose repair is stopped goes off, so it cannot be one of the free ones.
            if (part.free > 0) {
                conditions += part.server.id("busy") + " <= " + (part.server.server.count - part.free)
            }
        }
        if (conditions.empty) "true" else conditions.join(" & ")
    }

    /** Earlier servers take work first, but later ones keep the repairs that they have. */
    private def String busyWith(Staffing part, String broken) {
        val place = onDuty.indexOf(part)
        val earlier = onDuty.take(place).fold(0)[sum, other|sum + other.on]
        val taken = (#[Integer.toString(earlier)] + onDuty.drop(place + 1).map[keeping]).filter[it != "0"]
        '''max(«part.keeping», min(«part.on», «broken»«FOR each : taken» - «each»«ENDFOR»))'''
    }

    /** The update when a member of one server leaves a phase. */
    private def String after(Staffing mover, int phase, boolean ends) {
        parts.join(" & ")[if (it === mover) moved(phase, ends) else settled(work)]
    }

    private def String settled(Staffing it, String busy) {
        if (server.group) {
            counts(if (on == 0) "0" else busy, -1, -1)
        } else {
            '''(«server.id("state")»'=«IF on == 0»OFF«ELSE»«busy»*«server.id("phase")»«ENDIF»)'''
        }
    }

    private def String moved(Staffing it, int phase, boolean ends) {
        if (server.group) {
            counts(work, phase, if (ends) 0 else phase + 1)
        } else {
            '''(«server.id("state")»'=«IF ends»IDLE«ELSE»«server.id("phase")» + 1«ENDIF»)'''
        }
    }

    /** A group's counts, with one member moved between two of them. Slot 0 is "idle". */
    private def String counts(Staffing part, String busy, int from, int to) {
        part.server.variables.indexed.join(" & ") [
            '''(«value»'=«part.count(key, busy)»«IF key == from» - 1«ELSEIF key == to» + 1«ENDIF»)'''
        ]
    }

    private def String count(Staffing it, int slot, String busy) {
        val inLaterPhases = keptInAll - keptIn(1)
        switch slot {
            case on == 0: "0"
            case 0: on + " - " + busy
            case 1: if (inLaterPhases == 0) busy else busy + " - " + inLaterPhases
            default: Integer.toString(keptIn(slot))
        }
    }

    /** The phases of a group that can have a member; for a single server, 0 for "its phase". */
    private def Iterable<Integer> stages(Staffing part) {
        if (part.server.group) (1 .. part.server.phases).filter[it == 1 || part.keptIn(it) > 0] else #[0]
    }

    private def String leaving(Staffing it, int phase) {
        if (phase == 0) work + "*" + server.id("rate") else '''(«count(phase, work)»)*«server.id("rate" + phase)»'''
    }

    private def String onward(Staffing it, int phase) {
        server.id(if (phase == 0) "continue" else "continue" + phase)
    }

    private def boolean mayContinue(Staffing it, int phase) {
        Math.max(1, phase) < server.phases
    }

    private def boolean mayEnd(Staffing it, int phase) {
        phase == 0 || phase == server.phases || server.server.repair.continuation.get(phase - 1) < 1
    }

    private def String activations(Staffing it) {
        if (server.group) '''max(0, «free» - «server.id("idle")»)''' else '''(«server.id("state")»=OFF ? 1 : 0)'''
    }

    private def String keeping(Staffing it) {
        if (server.group) Integer.toString(keptInAll) else server.id("busy")
    }

    private def int keptIn(Staffing it, int phase) {
        kept.get(phase - 1)
    }

    private def int free(Staffing it) {
        on - keptInAll
    }

    private def String work(Staffing it) {
        server.id("work" + number)
    }

    private def String next(Staffing it) {
        server.id("next" + number)
    }
}
