package org.mdp.solver.input;

import org.jspecify.annotations.Nullable;

/**
 * How long a server takes over one class of machines.
 *
 * @param machineClass null for every class that the server has no other time for
 */
public record Repair(@Nullable String machineClass, ServiceTime time) {}
