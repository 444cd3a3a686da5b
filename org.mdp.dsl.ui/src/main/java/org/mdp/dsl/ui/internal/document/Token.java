package org.mdp.dsl.ui.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.Position;

/** A stretch of text, and the kind that the server gives it. */
public record Token(int offset, int length, String type) {
  public int end() {
    return offset + length;
  }

  /** Reads the protocol's five numbers a token, whose places are relative to the token before. */
  static List<Token> decode(IDocument document, List<Integer> data, List<String> types) {
    List<Token> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i + 4 < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      int offset = Places.offset(document, new Position(line, column));
      int length = Math.min(data.get(i + 2), document.getLength() - offset);
      if (length > 0 && data.get(i + 3) < types.size()) {
        tokens.add(new Token(offset, length, types.get(data.get(i + 3))));
      }
    }
    return tokens;
  }

  /**
   * Returns where an edit leaves this token, so that colours hold still until the server has
   * answered.
   */
  Optional<Token> after(int at, int removed, int inserted) {
    if (at >= end()) {
      return Optional.of(this);
    }
    if (at + removed <= offset) {
      return Optional.of(new Token(offset + inserted - removed, length, type));
    }
    if (at >= offset && at + removed <= end() && removed < length) {
      return Optional.of(new Token(offset, length + inserted - removed, type));
    }
    return Optional.empty();
  }
}
