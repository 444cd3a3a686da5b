package org.mdp.cli.internal.merge;

import java.nio.file.Path;
import org.mdp.solver.result.ModelResult;

/** Results, and the file that they came from. */
public record ResultFile(Path file, ModelResult result) {}
