package org.mdp.solver.internal.search;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Forbids some actions in one class, on top of earlier restrictions that other nodes share. */
record Restriction(int observed, BitSet forbidden, @Nullable Restriction earlier) {}
