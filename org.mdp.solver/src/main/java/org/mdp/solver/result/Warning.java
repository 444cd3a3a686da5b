package org.mdp.solver.result;

/** What a user should know about a result: a stable code, and a sentence or two. */
public record Warning(String code, String message) {}
