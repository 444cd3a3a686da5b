package org.mdp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.cli.Outcome.mdpm;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.cli.internal.command.Mdpm;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Interruption;

class UsageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"new", "check", "solve", "simulate", "fit", "generate", "report", "format", "lsp"})
  void everyCommandIsListedAndHasHelp(String command) {
    assertThat(mdpm("--help").exits(0).out()).contains("\n  " + command + " ");
    assertThat(mdpm(command, "--help").exits(0).out()).startsWith("Usage: mdpm " + command);
    assertThat(mdpm("help", command).exits(0).out()).startsWith("Usage: mdpm " + command);
  }

  @Test
  void noCommandShowsTheHelpAsAnError() {
    assertThat(mdpm().exits(2, "Usage: mdpm").out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solv MODEL                          | Did you mean 'solve'?
          MODEL                               | Did you mean 'mdpm solve
          solve                               | Missing required parameter: 'FILE'
          solve MODEL --jsn                   | Did you mean '--json'?
          solve MODEL --tolerance 0           | the tolerance must be between 0 and 1
          solve MODEL --tolerance NaN         | is not a number
          solve MODEL --tolerance 0,01        | is not a number such as 0.5
          solve MODEL --time-limit -1         | the time limit must be above 0
          solve MODEL --time-limit NaN        | is not a number
          solve MODEL --threads 0             | at least 1
          solve MODEL --threads 1.5           | is not a whole number
          solve MODEL --max-iterations 0      | at least 1
          solve MODEL --set lambda            | --set takes NAME=VALUE
          solve MODEL --set lamda=1           | lambda
          solve MODEL --set a=1 --set a=2     | gives 'a' twice
          solve MODEL --task ful              | there is no task 'ful', only full, partial
          solve MODEL --on slurm              | needs --work DIR
          solve MODEL --on pbs --work w       | local or slurm
          solve MODEL --sbatch --hold         | needs --on slurm
          solve MODEL --on slurm --work w --sbatch -a1-9 | cannot take -a
          solve MODEL --on slurm --work w --sbatch long  | takes options such as
          solve absent.drn --work w           | a DRN file has none
          solve absent.mdpm                   | absent.mdpm: error: cannot be read: there is no such file
          solve absent.drn                    | absent.drn: error: cannot be read: there is no such file
          solve src                           | it is a folder
          solve in.json --set a=1             | --set needs a model
          simulate process.drn                | a process, which only 'mdpm solve' reads
          solve repairs.csv                   | a table; 'mdpm fit' reads a log of repair times
          check shop.prism                    | an export for PRISM
          fit MODEL                           | a model, which 'mdpm solve' takes
          format input.json                   | expected a model
          new shop.json                       | expected a name such as shop.mdpm
          report table.csv                    | expected results in JSON
          version                             | Did you mean '--version'?
          solve MODEL --time=5                | Did you mean '--time-limit'?
          generate MODEL                      | --out
          generate MODEL --out x --to storm   | [json, prism, drn, svg]
          report MODEL                        | this is a model, not a result
          fit times.csv --phases 0            | --phases must be from 1
          """)
  void wrongUsageIsExplained(String line, String message) {
    Object[] arguments =
        Arrays.stream(line.split(" ")).map(w -> w.equals("MODEL") ? Models.PAPER : w).toArray();
    assertThat(mdpm(arguments).exits(2, message).out()).isEmpty();
  }

  @Test
  void aFaultInTheProgramHasAStatusOfItsOwn() {
    OutputStream faulty =
        new OutputStream() {
          @Override
          public void write(int unused) {
            throw new IllegalStateException("unforeseen");
          }
        };
    Console console =
        new Console(InputStream.nullInputStream(), faulty, OutputStream.nullOutputStream(), false);
    assertThat(Mdpm.run(console, new Interruption(), "new")).isEqualTo(70);
  }

  @Test
  void completionKnowsTheOptionsOfEveryCommand() {
    assertThat(mdpm("completion").exits(0).out()).contains("--time-limit", "--column", "prism");
  }
}
