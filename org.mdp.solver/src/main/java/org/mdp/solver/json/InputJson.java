package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;

/** A solver input as JSON, which {@code input.schema.json} describes. */
public final class InputJson {
  private InputJson() {}

  /** Writes indented JSON that ends in a line feed. Store it as UTF-8. */
  public static String write(SolverInput input) {
    return write(input, null);
  }

  /**
   * Also writes the fingerprint of the input's study, unless the input is of format 1, which has no
   * key for it.
   */
  public static String write(SolverInput input, @Nullable String fingerprint) {
    int format = Version.of(input);
    return Output.document(
        format,
        true,
        input,
        (out, value) -> {
          writeMembers(out, value);
          out.put("fingerprint", format == 1 ? null : fingerprint);
        });
  }

  /**
   * Reads one input. Keys that are unknown or given twice are errors.
   *
   * @throws InvalidJsonException at the first thing that is wrong
   */
  public static SolverInput read(String text) {
    return readStudy(text).inputs().findFirst().orElseThrow();
  }

  /** Like {@link #read}, as a study of one point, which has the input's fingerprint. */
  public static Study readStudy(String text) {
    List<Node> documents = JsonText.parse(text);
    Node node = documents.get(0);
    Format.checkVersion(node, "a solver input");
    if (node.has("results")) {
      throw node.error("this is a result, not a solver input: 'mdpm report' shows it");
    }
    if (documents.size() > 1) {
      throw documents.get(1).error("a file holds one solver input, but a second one starts here");
    }
    node.allowOnly(
        "$schema",
        "format",
        "model",
        "parameters",
        "swept",
        "shop",
        "tasks",
        "fits",
        "horizon",
        "requirements",
        "fingerprint");
    SolverInput input =
        node.checked(
            () ->
                new SolverInput(
                    node.get("model").string(),
                    node.mapOrEmpty("parameters", Node::number),
                    node.listOrEmpty("swept", Node::string),
                    ShopJson.read(node.get("shop")),
                    node.get("tasks").list(TaskJson::read),
                    node.listOrEmpty("fits", FitJson::read),
                    node.optional("horizon", Node::number),
                    node.listOrEmpty("requirements", RiskJson::readRequirement)));
    return Study.of(input).withFingerprint(node.optional("fingerprint", Node::string));
  }

  private static void writeMembers(Output out, SolverInput input) throws IOException {
    out.put("model", input.model());
    out.put("parameters", input.parameters());
    out.put("swept", input.swept());
    out.object("shop", input.shop(), ShopJson::write);
    out.objects("tasks", input.tasks(), TaskJson::write);
    out.put("horizon", input.horizon());
    out.objectsIfAny("requirements", input.requirements(), RiskJson::writeRequirement);
    out.objects("fits", input.fits(), FitJson::write);
  }
}
