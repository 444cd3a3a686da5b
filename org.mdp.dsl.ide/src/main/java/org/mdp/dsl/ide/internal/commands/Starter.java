package org.mdp.dsl.ide.internal.commands;

import org.mdp.dsl.StarterModel;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Header;

/** The starter model under a name of the user's. */
final class Starter {
  private Starter() {}

  /** The name may be that of a file: "line 2.mdpm" gives {@code line2}. */
  static String named(String wish) {
    String text = StarterModel.text();
    String name =
        wish.replaceFirst("\\.mdpm$", "")
            .replaceAll("[^\\p{L}\\p{M}0-9_]", "")
            .replaceFirst("^[0-9]+", "");
    Header header = Declarations.first(ModelParser.parse(text).model(), Header.class);
    return header != null && Names.isValid(name)
        ? Fix.replace(Spans.name(header), name).applyTo(text)
        : text;
  }
}
