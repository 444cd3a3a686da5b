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
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.syntax.Tokens;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.TextLiteral;

/** One version of a document. What follows from its text is worked out on first use. */
public final class Source {
  private final String uri;
  private final @Nullable Path file;
  private final int version;
  private final String text;
  private final Supplier<Lines> lines;
  private final Supplier<List<Token>> tokens;
  private final Supplier<ParsedModel> parsed;
  private final Supplier<Words> words;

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
    lines = Suppliers.memoize(() -> new Lines(text));
    tokens =
        Suppliers.memoize(
            () -> text.length() > ModelLimits.FILE_SIZE ? List.of() : Tokens.scan(text));
    parsed = Suppliers.memoize(() -> ModelParser.parse(text));
    words = Suppliers.memoize(() -> new Words(tokens(), parsed().model(), lines()));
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

  /** A declaration's first line, up to its block. */
  public String heading(Section section) {
    return text(section.span()).split("[{\r\n]", 2)[0].strip();
  }

  public Lines lines() {
    return lines.get();
  }

  /** With the comments. None in a text that is too long to be a model. */
  public List<Token> tokens() {
    return tokens.get();
  }

  public ParsedModel parsed() {
    return parsed.get();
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

  /** The file that a call's {@code data} names, whether or not it exists. */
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
