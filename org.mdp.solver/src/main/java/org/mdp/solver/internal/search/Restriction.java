package org.mdp.solver.internal.search;

import org.jspecify.annotations.Nullable;

/** Leaves one cell only some actions, on top of earlier restrictions that other nodes share. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Restriction(int cell, int[] actions, @Nullable Restriction earlier) {}
