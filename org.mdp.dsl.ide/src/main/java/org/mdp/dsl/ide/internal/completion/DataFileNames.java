package org.mdp.dsl.ide.internal.completion;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;

/** The logs that lie beside a model, or in the folder that has been typed. */
final class DataFileNames {
  private static final int MOST = 200;
  private static final String LOGS = "*.{csv,CSV,tsv,TSV,txt,TXT}";

  private DataFileNames() {}

  static List<ContentAssistEntry> beside(@Nullable Path model, String typed) {
    if (model == null) {
      return List.of();
    }
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(model.resolveSibling(folder + "."), LOGS)) {
      return Streams.stream(files)
          .limit(MOST)
          .map(file -> folder + file.getFileName())
          .sorted()
          .map(name -> Templates.word(name, CompletionItemKind.File, null))
          .toList();
    } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
      return List.of();
    }
  }
}
