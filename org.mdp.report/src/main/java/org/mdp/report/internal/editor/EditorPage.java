package org.mdp.report.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.mdp.report.internal.html.Assets;

/** What makes a page one that talks with an editor: see editor.js for the messages. */
final class EditorPage {
  private static final String FOLDER = "/org/mdp/report/internal/editor/";

  private EditorPage() {}

  /**
   * All pages of a kind must have the same scripts, since an open page takes in the next one's
   * content without loading it.
   */
  static String finish(Document document, List<String> sharedScripts, String... ownScripts) {
    List<String> scripts = new ArrayList<>(sharedScripts);
    scripts.add(Assets.read(FOLDER + "editor.js"));
    for (String name : ownScripts) {
      scripts.add(Assets.read(FOLDER + name));
    }
    document.body().prependElement("p").id("status").attr("role", "status");
    Assets.embed(document, Assets.style() + Assets.read(FOLDER + "editor.css"), scripts);

    return document.outerHtml() + "\n";
  }
}
