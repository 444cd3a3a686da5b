package org.mdp.report.internal.editor;

import org.jspecify.annotations.Nullable;

/**
 * A param, as the reader of a report may change it.
 *
 * @param written its expression in the model, or the values of its sweep
 * @param tried the expression that took the place of that; null if none did
 */
public record Field(String name, String written, boolean swept, @Nullable String tried) {}
