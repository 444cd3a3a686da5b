package org.mdp.solver.internal.search;

import org.jspecify.annotations.Nullable;

/** Leaves one class only some actions, on top of earlier restrictions that other nodes share. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Restriction(int observed, int[] actions, @Nullable Restriction earlier) {}
