package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.Diagnostic;

/** Syntax errors are in the modeller's words, on the token at fault. */
class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          = 0.3 | = «0,3» | decimal-comma | write 0.3
          rate = 8 | rate = «8,5» | decimal-comma | write 8.5
          0.25] | «0,25»] | decimal-comma | write 0.25
          repairing 100 | repairing «1,000» | decimal-comma | 1.000 or 1000
          repairing 100 | repairing «1.000,50» | decimal-comma | write 1000.50
          repairing 100 | repairing «1,000.50» | decimal-comma | write 1000.50
          repairing 100 | repairing «1 000» | syntax | write 1000
          repairing 100 | repairing «100h» | syntax | no unit
          0.25] | 25«%»] | syntax | 0.25 for 25%
          solve full | sweep lambda in 1«...»8 | syntax | write '..'
          solve full | sweep lambda in 1 «to» 8 | syntax | write '..'
          """)
  void numbersWrittenInOtherWays(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          repairing 100 | repairing «=» 100 | syntax | remove it
          repairing 100 | repairing 100«,» | syntax | remove it
          = 0.3 | = 0.3«;» | syntax | remove it
          rate = 8 | rate«:» 8 | syntax | write '='
          broken, | broken «≥» 3, | syntax | write '>='
          broken, | broken «=» 3, | syntax | write '=='
          broken, | broken > 1 «&&» broken < 4, | syntax | write 'and'
          solve full | «#» a remark | syntax | write '//'
          solve full | «😀» | syntax | U+1F600
          """)
  void signsOfOtherLanguages(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          = 0.3 | = «(»0.3 | syntax | never closed
          = 0.3 | = 0.3«)» | syntax | closes nothing
          0.25] | 0.25«)» | syntax | ',' or ']'
          cost { lostProduction 200  waiting 10 } | cost «{» lostProduction 200 | syntax | add '}'
          solve full | «/*» a remark | syntax | end it with */
          = 0.3 | = «"»0.3 | syntax | never closed
          """)
  void bracketsAndQuotesThatDoNotMatch(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          server slow | «Server» slow | syntax | did you mean 'server'?
          param lambda | «parameter» lambda | syntax | did you mean 'param'?
          param lambda | «lambda» | syntax | param lambda = ...
          param lambda | param «my-lambda» | syntax | write 'my_lambda'
          cost { repairing 100 | «Cost» { repairing 100 | syntax | did you mean 'cost'?
          cost { repairing 100 | cost «repairing» 100 | syntax | expected '{'
          observing | «Observing» | syntax | did you mean 'observing'?
          solve full | policy p { slow on «if» broken > 1 } | syntax | did you mean 'when'?
          solve full | policy p { slow on when true «AND» true } | syntax | did you mean 'and'?
          solve full | policy p { slow «off» } | syntax | it is off otherwise
          solve full | «solve» | syntax | expected a name
          solve full | «solve» using valueIteration | syntax | expected a name
          solve full | «spares» 4 | syntax | belongs in the 'machines' block
          = 0.3 | «=» | syntax | expected a value
          repairing 100 | «repairing» | syntax | expected a value
          machines 8 { | machines «{» | syntax | expected a value
          server slow | server «and» | reserved-name | reserved word
          param lambda | param «busy» | reserved-name | built-in value
          """)
  void wordsMisspeltOrLeftOut(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @Test
  void eachBrokenDeclarationGetsOneMessage() {
    String text =
        Models.PAPER
            .replace("= 0.3", "= 0,3")
            .replace("rate = 8)", "rate = 8")
            .replace("solve full", "solve");

    assertThat(Models.compile(text).diagnostics())
        .extracting(Diagnostic::line)
        .containsExactly(5, 14, 26);
  }

  @Test
  void oneSlipDoesNotHideTheOthers() {
    String text =
        Models.PAPER
            .replace("repairing 100", "repairing $40")
            .replace("lostProduction", "lostProfit")
            .replace("fast.status", "fats.status")
            .replace("machines 8", "machines 0");

    assertThat(Models.compile(text).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("out-of-range", "syntax", "unknown-entry", "unknown-name");
  }

  @ParameterizedTest
  @CsvSource({"server slow {,server slow", "machines 8 {,machines 8", "server slow,slow"})
  void aLostWordOrBraceGivesNoFurtherErrors(String old, String mistake) {
    assertThat(Models.compile(Models.paperWith(old, mistake)).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aDiagnosticHasItsLineWhateverTheLineEnding(String ending) {
    String text =
        Models.paperWith("spares spareCount", "/* 😀 */ spares spare").replace("\n", ending);

    Diagnostic found = Models.compile(text).diagnostics().get(0);

    assertThat(List.of(found.line(), found.column(), found.length())).containsExactly(8, 21, 5);
    assertThat(found.sourceLine()).isEqualTo("    /* 😀 */ spares spare");
  }
}
