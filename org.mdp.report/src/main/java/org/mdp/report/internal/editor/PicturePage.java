package org.mdp.report.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Numbers;
import org.mdp.report.internal.html.ResultPage;
import org.mdp.report.internal.picture.ShopPicture;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.result.TaskResult;

/** The picture of a shop, as a page that stands beside the model's text. */
public final class PicturePage {
  private PicturePage() {}

  /**
   * Draws the page.
   *
   * @param input null where the model has never been without errors
   * @param solved whose utilisations and queues to show; null for none
   * @param written the params as the text has them, so that the page can name those that differ
   * @param fault why the picture is of an earlier text; empty if it is of the present one
   */
  public static String of(
      @Nullable SolverInput input,
      @Nullable TaskResult solved,
      Map<String, Double> written,
      String fault) {
    Document document = ResultPage.emptyDocument();
    Element main = document.body().appendElement("main").addClass("picture");
    if (input != null) {
      main.appendElement("h2").text(input.model());
      main.appendElement("p").addClass("note").text(caption(input, solved, written));
      main.appendChild(ShopPicture.of(input.shop(), input.fits(), solved));
    }
    if (!fault.isEmpty()) {
      main.attr("data-outdated", true).appendElement("p").addClass("fault").text(fault);
    }
    return EditorPage.finish(document, List.of());
  }

  private static String caption(
      SolverInput input, @Nullable TaskResult solved, Map<String, Double> written) {
    String place =
        Numbers.assignments(
            input.parameters(),
            name ->
                input.swept().contains(name)
                    || !Objects.equals(input.parameters().get(name), written.get(name)));
    String where = place.isEmpty() ? "" : "At " + place + ". ";
    return where
        + (solved == null
            ? "Solve to see how busy each part is."
            : "Running under the policy of " + solved.name() + ".");
  }
}
