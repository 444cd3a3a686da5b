package org.mdp.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints each chosen section as a Markdown table. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("speed", FullInformationBenchmark::speed);
    sections.put("scaling", FullInformationBenchmark::scaling);
    sections.put("commands", CommandBenchmark::run);
    sections.put("heap", CommandBenchmark::inLittleMemory);
    sections.put("classes", ClassesBenchmark::run);
    sections.put("cases", SearchBenchmark::referenceCases);
    sections.put("search", SearchBenchmark::paperAndCrew);
    sections.put("baseline", FullInformationBenchmark::againstValueIteration);
    sections.put("native", NativeBenchmark::run);
    List<String> chosen =
        arguments.length == 0 ? List.copyOf(sections.keySet()) : List.of(arguments);
    if (!sections.keySet().containsAll(chosen)) {
      System.err.println("The sections are: " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    Table.line("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
    sections.forEach(
        (name, section) -> {
          if (chosen.contains(name)) {
            section.run();
          }
        });
  }
}
