package org.mdp.dsl.ide.internal.text;

import com.google.common.base.Suppliers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.syntax.Tokens;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.TextLiteral;

/** One version of a document. What follows from its text is worked out on first use. */
public final class Source {
  private final String uri;
  private final @Nullable Path file;
  private final int version;
  private final String text;
  private final Supplier<Lines> lines = Suppliers.memoize(() -> new Lines(text()));
  private final Supplier<List<Token>> tokens = Suppliers.memoize(this::scan);
  private final Supplier<ParsedModel> parsed = Suppliers.memoize(() -> ModelParser.parse(text()));
  private final Supplier<ParsedModel> readable = Suppliers.memoize(this::parseReadable);
  private final Supplier<Words> words = Suppliers.memoize(() -> new Words(tokens(), readable()));

  /**
   * Takes a text.
   *
   * @param uri as the client spells it
   * @param file null where the document is no file
   */
  public Source(String uri, @Nullable Path file, int version, String text) {
    this.uri = uri;
    this.file = file;
    this.version = version;
    this.text = text;
  }

  public Source with(int newVersion, String newText) {
    return new Source(uri, file, newVersion, newText);
  }

  public String uri() {
    return uri;
  }

  public @Nullable Path file() {
    return file;
  }

  public int version() {
    return version;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.offset(), span.end());
  }

  public Lines lines() {
    return lines.get();
  }

  /** Returns the tokens with the comments. A text that is too long to be a model has none. */
  public List<Token> tokens() {
    return tokens.get();
  }

  private List<Token> scan() {
    return text.length() > ModelLimits.FILE_SIZE ? List.of() : Tokens.scan(text);
  }

  public ParsedModel parsed() {
    return parsed.get();
  }

  /**
   * Returns the parse that navigation and completion read. It is {@link #parsed}, but without
   * characters that the language does not use, as in {@code $40}, and cut where a limit is passed.
   */
  public ParsedModel readable() {
    return readable.get();
  }

  private ParsedModel parseReadable() {
    StringBuilder rest = new StringBuilder(text);
    for (Token token : tokens()) {
      if (token.kind() == Token.Kind.OTHER) {
        rest.replace(token.offset(), token.end(), " ".repeat(token.text().length()));
      }
    }
    parsed().problems().stream()
        .filter(problem -> problem.code() == Code.LIMIT_EXCEEDED)
        .forEach(excess -> rest.setLength(excess.span().offset()));
    return text.contentEquals(rest) ? parsed() : ModelParser.parse(rest.toString());
  }

  /** Returns the declarations, also those that are unfinished. */
  public List<Declaration> declarations() {
    return readable().model().getDeclarations();
  }

  public Words words() {
    return words.get();
  }

  public Optional<Word> wordAt(Position position) {
    return words().at(lines().offset(position));
  }

  public Range range(Span span) {
    return lines().range(span);
  }

  /** Returns the file that a call's {@code data} names, whether or not it exists. */
  public Optional<Path> dataFile(Call call) {
    if (DistributionArgument.DATA.valueIn(call) instanceof TextLiteral name) {
      try {
        Path path = Path.of(name.getValue().replace('\\', '/'));
        return path.isAbsolute()
            ? Optional.of(path)
            : Optional.ofNullable(file).map(model -> model.resolveSibling(path));
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }
}
