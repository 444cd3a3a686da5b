package org.mdp.dsl.ide.internal.text;

import java.util.List;
import java.util.Optional;
import org.mdp.dsl.internal.problems.Span;

/**
 * A declaration as far as it is written.
 *
 * @param words the first is its keyword
 */
public record Section(Span span, List<Word> words) {
  public Word keyword() {
    return words.get(0);
  }

  public boolean is(String keyword) {
    return keyword().token().is(keyword);
  }

  /** The name after its keyword, which for 'evaluate' and 'sweep' refers to another declaration. */
  public Optional<Word> subject() {
    return words.size() > 1 && words.get(1).role().isName() && !is("machines")
        ? Optional.of(words.get(1))
        : Optional.empty();
  }

  public Optional<Word> first(Role role) {
    return words.stream().filter(word -> word.role() == role).findFirst();
  }
}
