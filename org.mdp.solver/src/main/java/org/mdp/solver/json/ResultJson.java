package org.mdp.solver.json;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** The results of a model as one line of JSON, which {@code result.schema.json} describes. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes one line, ending in a line feed. Store it as UTF-8. */
  public static String write(ModelResult result) {
    return Output.document(Version.of(result), false, result, ResultJson::writeMembers);
  }

  /**
   * Writes the same line, without ever holding it in memory as a whole. The target is neither
   * flushed nor closed.
   */
  public static void write(ModelResult result, Writer target) throws IOException {
    Output.document(target, Version.of(result), false, result, ResultJson::writeMembers);
  }

  /**
   * A fit by itself, as one line.
   *
   * @param line what to paste into a model to use the fit
   */
  public static String write(FittedTime fit, String line) {
    return write(fit, line, null);
  }

  /** Also writes the line of a model that gives the machines' failures, where there is one. */
  public static String write(FittedTime fit, String line, @Nullable String failureLine) {
    return Output.document(
        1,
        false,
        fit,
        (out, value) -> {
          out.put("line", line);
          out.put("failureLine", failureLine);
          FitJson.write(out, value);
        });
  }

  /**
   * Reads a text that holds the results of one model. Unknown keys are passed over.
   *
   * @throws InvalidJsonException at the first thing that is wrong
   */
  public static ModelResult read(String text) {
    List<Node> documents = JsonText.parse(text);
    if (documents.size() > 1) {
      throw documents.get(1).error("expected one document, but a second one starts here");
    }
    return readDocument(documents.get(0));
  }

  /** Like {@link #read}, for any number of documents one after another. */
  public static List<ModelResult> readAll(String text) {
    return JsonText.parse(text).stream().map(ResultJson::readDocument).toList();
  }

  private static void writeMembers(Output out, ModelResult result) throws IOException {
    out.put("model", result.model());
    out.objects("results", result.results(), TaskResultJson::write);
    out.objects("failures", result.failures(), ResultJson::writeFailure);
    out.objectsIfAny("warnings", result.warnings(), TaskResultJson::writeWarning);
    out.put("fingerprint", result.fingerprint());
    out.put("swept", result.swept());
    if (!result.swept().isEmpty()) {
      out.objects("cheapest", cheapest(result), ResultJson::writeCheapest);
    }
    out.objects("fits", result.fits(), FitJson::write);
  }

  private static ModelResult readDocument(Node node) {
    Format.checkVersion(node, "a result");
    if (node.has("shop") && !node.has("results")) {
      throw node.error("this is a solver input, not a result: 'mdpm solve --json' makes one of it");
    }
    List<String> swept = node.listOrEmpty("swept", Node::string);
    return new ModelResult(
        node.get("model").string(),
        swept,
        node.get("results").list(result -> readResult(result, swept)),
        node.listOrEmpty("failures", ResultJson::readFailure),
        node.listOrEmpty("fits", FitJson::read),
        node.listOrEmpty("warnings", TaskResultJson::readWarning),
        node.optional("fingerprint", Node::string));
  }

  private static TaskResult readResult(Node node, List<String> swept) {
    TaskResult result = TaskResultJson.read(node);
    for (String name : swept) {
      if (!result.parameters().containsKey(name)) {
        throw node.error("the swept param " + Node.quote(name) + " has no value here");
      }
    }
    return result;
  }

  private static List<TaskResult> cheapest(ModelResult result) {
    List<TaskResult> cheapest = new ArrayList<>();
    for (String task : result.results().stream().map(TaskResult::name).distinct().toList()) {
      result.cheapest(task).ifPresent(cheapest::add);
    }
    return cheapest;
  }

  private static void writeCheapest(Output out, TaskResult result) throws IOException {
    out.put("name", result.name());
    out.put("parameters", result.parameters());
    out.put("status", result.status());
    out.put("cost", result.cost().value());
  }

  private static void writeFailure(Output out, Failure failure) throws IOException {
    out.put("kind", failure.kind());
    out.put("name", failure.task());
    out.put("parameters", failure.parameters());
    out.put("message", failure.message());
  }

  private static Failure readFailure(Node node) {
    return new Failure(
        node.get("kind").constant(Failure.Kind.values()),
        node.optional("name", Node::string),
        node.mapOrEmpty("parameters", Node::figure),
        node.get("message").string());
  }
}
