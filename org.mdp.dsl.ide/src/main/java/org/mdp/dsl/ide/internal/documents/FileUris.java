package org.mdp.dsl.ide.internal.documents;

import com.google.common.net.UrlEscapers;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the file behind a URI. Clients differ in what they escape. */
final class FileUris {
  private static final Pattern UNESCAPED =
      Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%/:@!$&'()*+,;=.~-]");

  private FileUris() {}

  /** Returns null for a document that is no file on this machine. */
  static @Nullable Path path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return null;
    }
    String escaped =
        UNESCAPED
            .matcher(uri.substring("file:".length()))
            .replaceAll(found -> UrlEscapers.urlPathSegmentEscaper().escape(found.group()));
    try {
      // Only with its three slashes does a URI become a path byte for byte, in any locale.
      return Path.of(
          java.net.URI.create("file:" + escaped.replaceFirst("^(//localhost)?/(?!/)", "///")));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }
}
