package org.mdp.cli.internal.io;

import java.io.IOException;
import java.io.Writer;

/** Text that is made as it is written, since it may be too large to hold. */
public interface Content {
  void writeTo(Writer writer) throws IOException;
}
