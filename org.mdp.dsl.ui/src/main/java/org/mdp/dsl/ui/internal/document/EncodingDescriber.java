package org.mdp.dsl.ui.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.text.TextFile;
import org.mdp.solver.text.InvalidFileException;

/** Has Eclipse read and save a model in the encoding that the command line finds for it. */
public final class EncodingDescriber implements ITextContentDescriber {
  private static final int MOST_BYTES = 4 << 20;

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return VALID;
    }
    try {
      TextFile file = TextFile.read("", contents, MOST_BYTES);
      byte[] mark = file.hasByteOrderMark() ? mark(file.charset()) : null;
      if (mark != null) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
      } else {
        description.setProperty(IContentDescription.CHARSET, file.charset().name());
      }
    } catch (InvalidFileException e) {
      // It still opens, as UTF-8, and the server says what is wrong with it.
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, @Nullable IContentDescription description) {
    if (description != null) {
      SavedEncoding.current()
          .ifPresent(charset -> description.setProperty(IContentDescription.CHARSET, charset));
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  private static byte @Nullable [] mark(Charset charset) {
    return switch (charset.name()) {
      case "UTF-8" -> IContentDescription.BOM_UTF_8;
      case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
      case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
      default -> null;
    };
  }
}
