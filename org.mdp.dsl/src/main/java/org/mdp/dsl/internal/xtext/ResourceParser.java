package org.mdp.dsl.internal.xtext;

import com.google.common.io.CharStreams;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.util.ReplaceRegion;
import org.mdp.dsl.internal.syntax.ModelParser;

/** Gives Xtext's resources the compiler's parser. It always parses the whole text. */
public final class ResourceParser implements IParser {
  @Override
  public IParseResult parse(Reader reader) {
    try {
      return ModelParser.parseUnlinked(CharStreams.toString(reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public IParseResult parse(ParserRule rule, Reader reader) {
    return parse(reader);
  }

  @Override
  public IParseResult parse(RuleCall call, Reader reader, int lookAhead) {
    return parse(reader);
  }

  @Override
  public IParseResult reparse(IParseResult previous, ReplaceRegion change) {
    StringBuilder text = new StringBuilder(previous.getRootNode().getText());
    change.applyTo(text);
    return ModelParser.parseUnlinked(text.toString());
  }
}
