package org.mdp.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;

/** The style and the scripts inside a page, and the policy that allows those and nothing else. */
public final class Assets {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private Assets() {}

  static void embed(Document document, boolean withCharts) {
    embed(document, style(), withCharts ? scripts() : List.of());
  }

  /** Returns the style of every page. */
  public static String style() {
    return read("theme.css") + read("page.css") + read("figures.css") + read("picture.css");
  }

  /** Returns all the scripts that a page of results may need. */
  public static List<String> scripts() {
    return List.of(library(), read("charts.js") + read("points.js"));
  }

  /** Adds a style and scripts, with the policy that allows them. */
  public static void embed(Document document, String style, List<String> scripts) {
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; style-src "
            + hash(style)
            + (scripts.isEmpty() ? "" : "; script-src ")
            + String.join(" ", scripts.stream().map(Assets::hash).toList());
    document
        .head()
        .appendElement("meta")
        .attr("http-equiv", "Content-Security-Policy")
        .attr("content", policy);
    document.head().appendElement("style").appendChild(new DataNode(style));
    for (String script : scripts) {
      document.body().appendElement("script").appendChild(new DataNode(script));
    }
  }

  /** D3's licence asks that its text go with every copy. */
  private static String library() {
    return "/*\n" + read(D3 + "LICENSE") + "*/\n" + read(D3 + "dist/d3.min.js");
  }

  /** Returns a resource of this module, by its name in this package or by its whole path. */
  public static String read(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + name);
      }
      // A browser turns CRLF into LF before it hashes.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
