package org.mdp.report.internal.editor;

import com.google.gson.Gson;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Answers;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.content.Quantities;
import org.mdp.report.internal.content.Requirements;
import org.mdp.report.internal.content.ServiceLevels;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.TaskResult;

/**
 * What the next answer is compared with. The editor keeps it as text beside the page, so the
 * comparison is always with what the reader last saw, also after the server has restarted.
 *
 * @param task the one task that was asked for; null for all
 * @param parameters the value of each, or {@link #SWEPT} where it has several
 */
public record Summary(
    @Nullable String task, Map<String, String> parameters, List<Outcome> outcomes) {
  static final String SWEPT = "swept";

  private static final Gson GSON = new Gson();
  private static final List<Measure> USUAL_MEASURES =
      List.of(Measure.named("fullLineProbability"), Measure.named("meanBroken"));

  /**
   * One task's answer; in a sweep, at its cheapest point.
   *
   * @param unit such as "EUR per hour"; empty where the model names none
   * @param place the swept params there; empty outside a sweep
   * @param measures as people read them, by label
   * @param staffing by server
   */
  record Outcome(
      String task,
      double cost,
      String unit,
      boolean settled,
      boolean meetsRequirements,
      String place,
      Map<String, String> measures,
      Map<String, ServerUse> staffing,
      List<String> rules) {
    Outcome {
      Objects.requireNonNull(task);
      Objects.requireNonNull(unit);
      Objects.requireNonNull(place);
      measures = new LinkedHashMap<>(measures);
      staffing = new LinkedHashMap<>(staffing);
      rules = List.copyOf(rules);
    }
  }

  public Summary {
    parameters = new LinkedHashMap<>(parameters);
    outcomes = List.copyOf(outcomes);
  }

  static Summary of(Overview overview, @Nullable String task) {
    List<TaskResult> answered = overview.featured().stream().filter(Answers::hasCost).toList();
    Map<String, String> parameters = new LinkedHashMap<>();
    for (TaskResult result : answered) {
      result
          .parameters()
          .forEach(
              (name, value) ->
                  parameters.put(name, overview.differs(name) ? SWEPT : Numbers.parameter(value)));
    }
    return new Summary(
        task, parameters, answered.stream().map(result -> outcome(result, overview)).toList());
  }

  /** Returns nothing for a text that is no summary, such as one that another version wrote. */
  public static Optional<Summary> read(String json) {
    try {
      return Optional.ofNullable(GSON.fromJson(json, Summary.class));
    } catch (RuntimeException notASummary) {
      return Optional.empty();
    }
  }

  public String write() {
    return GSON.toJson(this);
  }

  Optional<Outcome> outcome(String name) {
    return outcomes.stream().filter(outcome -> outcome.task().equals(name)).findFirst();
  }

  private static Outcome outcome(TaskResult result, Overview overview) {
    Map<String, String> measures = new LinkedHashMap<>();
    List<Measure> asked = ServiceLevels.asked(result);
    for (Measure measure : asked.isEmpty() ? USUAL_MEASURES : asked) {
      if (measure.of(result) != null) {
        measures.put(measure.label(result), Requirements.text(measure, result));
      }
    }
    PolicyDescription policy = result.policy();
    return new Outcome(
        result.name(),
        Answers.value(result),
        result.units().equals(Units.NONE)
            ? ""
            : new Quantities(result.units()).costRate("").strip(),
        Answers.isSettled(result),
        result.meetsRequirements(),
        overview.place(result.parameters()),
        measures,
        policy == null ? Map.of() : ServerUse.byServer(policy.map()),
        policy == null ? List.of() : rulesIn(policy.rules().text()));
  }

  /** Returns the lines between the braces. */
  private static List<String> rulesIn(String block) {
    return block
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
        .filter(line -> !line.endsWith("{") && !line.endsWith("}"))
        .toList();
  }
}
