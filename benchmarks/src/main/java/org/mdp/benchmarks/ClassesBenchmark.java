package org.mdp.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;

/** Several classes of machines, beside one class with about as many states. */
final class ClassesBenchmark {
  private ClassesBenchmark() {}

  static void run() {
    Table.start("Classes", "model", "states", "seconds", "microseconds a state");
    SolverInput plant = Runs.model("plant");
    row("plant", plant, Runs.warmSeconds(() -> Runs.prove(plant)));
    SolverInput classes = Runs.model("classes");
    row("classes", classes, Runs.warmSeconds(() -> Runs.prove(classes)));
    SolverInput iterated =
        classes.withTasks(List.of(new Task.Solve("full", null, Method.VALUE_ITERATION)));
    row("classes, by valueIteration", classes, Runs.seconds(() -> Runs.prove(iterated)));
    SolverInput larger =
        Runs.read(Path.of("benchmarks", "models", "classes.mdpm"), Map.of("size", "46"));
    row("classes of 46", larger, Runs.medianSeconds(() -> Runs.prove(larger), 3));
  }

  private static void row(String name, SolverInput input, double seconds) {
    long states = Solver.size(input.shop()).states().longValueExact();
    Table.line("| %s | %,d | %.2f | %.2f |", name, states, seconds, 1e6 * seconds / states);
  }
}
