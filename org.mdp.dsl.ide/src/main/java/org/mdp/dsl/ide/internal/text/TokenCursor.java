package org.mdp.dsl.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Token;

/**
 * Steps through tokens, noting the role of each word taken and, at their end, what was looked for.
 */
final class TokenCursor {
  private final List<Token> tokens;
  private final List<Word> words = new ArrayList<>();
  private final List<Expected> expected = new ArrayList<>();
  private int position;
  private boolean stuck;

  TokenCursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  List<Word> words() {
    return words;
  }

  List<Expected> expected() {
    return expected;
  }

  int position() {
    return position;
  }

  boolean atEnd() {
    return position == tokens.size();
  }

  Token next() {
    return tokens.get(position);
  }

  Token previous() {
    return tokens.get(position - 1);
  }

  /** Looks ahead, or with a negative distance back. */
  boolean sees(int distance, String spelling) {
    int at = position + distance;
    return at >= 0 && at < tokens.size() && tokens.get(at).is(spelling);
  }

  boolean seesName() {
    return !atEnd() && next().isWord() && !Names.RESERVED.contains(next().text());
  }

  void skip() {
    position++;
  }

  Word take(Role role, boolean declares, int scope) {
    Word word = new Word(next(), role, declares, scope);
    words.add(word);
    skip();
    return word;
  }

  Word take(Role role) {
    return take(role, false, -1);
  }

  /** Takes a keyword or a sign if it is next. */
  boolean accept(String spelling) {
    if (!sees(0, spelling)) {
      return false;
    } else if (next().isWord()) {
      take(Role.KEYWORD);
    } else {
      skip();
    }
    return true;
  }

  /** Like {@link #accept}, for a keyword that is worth proposing. */
  boolean offer(String keyword) {
    expect(new Expected.Keyword(keyword));
    return accept(keyword);
  }

  /** Reading goes on without a token that is missing. */
  void require(String spelling) {
    if (!accept(spelling)) {
      missing();
    }
  }

  void expect(Expected option) {
    if (atEnd() && !stuck) {
      expected.add(option);
    }
  }

  /** Something must come here, so nothing that would follow it is expected yet. */
  void missing() {
    stuck |= atEnd();
  }

  /** Repeats a step up to a closing sign, passing over the tokens that it cannot read. */
  void until(String closer, Runnable step) {
    while (!accept(closer)) {
      int before = position;
      step.run();
      if (position == before && atEnd()) {
        missing();
        return;
      } else if (position == before) {
        skip();
      }
    }
  }
}
