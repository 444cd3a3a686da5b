package org.mdp.dsl.ide.internal.completion;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Streams;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.DataStamps;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.TextLiteral;
import org.mdp.solver.internal.log.LogOutline;
import org.mdp.solver.log.LogOption;

/** What a text in {@code fit(...)} may say: the logs beside the model, and what a log holds. */
final class LogProposals {
  private static final int MOST = 200;
  private static final String LOGS = "*.{csv,CSV,tsv,TSV,txt,TXT,xlsx,XLSX}";
  private static final Pattern CONDITION = Pattern.compile("(.*?)\\s*(!?=)\\s*.*");

  /** Each key that is pressed asks again, and opening a large workbook takes seconds. */
  private static final Cache<List<?>, LogOutline> OUTLINES =
      CacheBuilder.newBuilder().maximumSize(8).softValues().build();

  private LogProposals() {}

  /** Tells whether an argument's value names a log or something in it. */
  static boolean serves(Argument argument) {
    return DistributionArgument.DATA.word().equals(argument.getName())
        || option(argument).isPresent();
  }

  private static Optional<LogOption> option(Argument argument) {
    return DistributionArgument.named(argument.getName()).map(DistributionArgument::logOption);
  }

  /**
   * Returns whole texts without their quotes, the likeliest first. It may read the start of a file.
   *
   * @param typed the text up to the cursor
   */
  static List<String> of(Argument argument, Source source, String typed) {
    if (DistributionArgument.DATA.word().equals(argument.getName())) {
      return files(source.file(), typed);
    }
    LogOption option = option(argument).orElse(null);
    if (option == null || !option.choices().isEmpty()) {
      return option == null ? List.of() : option.choices();
    }
    return outline((Call) argument.eContainer(), source).stream()
        .flatMap(log -> texts(option, log, typed))
        .distinct()
        .limit(MOST)
        .toList();
  }

  private static Stream<String> texts(LogOption option, LogOutline log, String typed) {
    Matcher condition = CONDITION.matcher(typed);
    if (option.isCondition() && condition.matches()) {
      String start = condition.group(1) + " " + condition.group(2) + " ";
      return log.values(condition.group(1)).stream().map(value -> start + value);
    }
    return switch (option) {
      case SHEET -> log.sheets().stream();
      case COLUMN -> Stream.concat(log.timeColumns().stream(), log.columns().stream());
      case START, END -> (log.dateColumns().isEmpty() ? log.columns() : log.dateColumns()).stream();
      case WHERE, OPEN -> log.columns().stream().map(column -> column + " = ");
      default -> log.columns().stream();
    };
  }

  private static Optional<LogOutline> outline(Call call, Source source) {
    String sheet =
        call.getArguments().stream()
            .filter(it -> LogOption.SHEET.word().equals(it.getName()) && it.getValue() != null)
            .map(
                it ->
                    it.getValue() instanceof TextLiteral text
                        ? text.getValue()
                        : Spans.text(it.getValue()))
            .findFirst()
            .orElse(null);
    Path file = source.dataFile(call).filter(Files::isRegularFile).orElse(null);
    try {
      return file == null
          ? Optional.empty()
          : Optional.of(
              OUTLINES.get(
                  Arrays.asList(DataStamps.of(List.of(file)), sheet),
                  () -> LogOutline.of(file, sheet)));
    } catch (ExecutionException | UncheckedExecutionException e) {
      // The diagnostics say what is wrong with the file.
      return Optional.empty();
    }
  }

  private static List<String> files(@Nullable Path model, String typed) {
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
          .toList();
    } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
      return List.of();
    }
  }
}
