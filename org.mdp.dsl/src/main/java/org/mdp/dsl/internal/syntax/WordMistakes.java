package org.mdp.dsl.internal.syntax;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Spelling;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;

/** Syntax errors that come from a word that is misspelt, misplaced or left out. */
final class WordMistakes {
  private static final Map<String, String> SYNONYMS =
      Map.of("if", "when", "observe", "observing", "observes", "observing", "by", "step");

  private final DeclarationText declaration;
  private final List<Token> tokens;
  private final int fault;

  private WordMistakes(DeclarationText declaration, int fault) {
    this.declaration = declaration;
    this.tokens = declaration.tokens();
    this.fault = fault;
  }

  static Optional<Problem> find(DeclarationText declaration, int fault) {
    WordMistakes mistakes = new WordMistakes(declaration, fault);
    return mistakes
        .reservedName()
        .or(mistakes::strayWord)
        .or(mistakes::declarationInBlock)
        .or(mistakes::countWithoutBrackets)
        .or(mistakes::switchOffInTwoWords)
        .or(() -> mistakes.misspeltKeyword(fault))
        .or(() -> mistakes.misspeltKeyword(fault - 1))
        .or(mistakes::valueLeftOut)
        .or(mistakes::ruleForOff);
  }

  private Optional<Problem> reservedName() {
    Token token = tokens.get(fault);
    boolean named = fault == 1 && token.kind() == Token.Kind.KEYWORD;
    if (!named || !declaration.accepts(fault, "x") || declaration.accepts(fault, "1")) {
      return Optional.empty();
    }
    String reason =
        Names.RESERVED.contains(token.text())
            ? " is a reserved word; choose another name"
            : " is a built-in value, so no param can have that name; choose another";
    return Optional.of(Problem.of(Code.RESERVED_NAME, token.span(), quote(token.text()) + reason));
  }

  /** Explains a word that stands where a declaration should start. */
  private Optional<Problem> strayWord() {
    Token token = tokens.get(fault);
    if (fault > 0 || !token.isWord()) {
      return Optional.empty();
    }
    Optional<EntryKind> entry = EntryKind.named(token.text());
    if (entry.isPresent()) {
      return syntax(
          token, quote(token.text()) + " belongs in " + entry.get().place().description());
    } else if (tokens.size() > 1 && tokens.get(1).is("=")) {
      return syntax(
          token,
          "a value gets its name with 'param': write " + quote("param " + token.text() + " = ..."),
          new Fix("Add 'param'", token.span().before(), "param "));
    }
    Set<String> keywords = Glossary.DECLARATIONS.keySet();
    return Optional.of(
        Problem.misspelt(
            Code.SYNTAX,
            token.span(),
            quote(token.text()) + " does not start a declaration",
            token.text(),
            keywords,
            "expected " + Wording.oneOf(keywords)));
  }

  /** The word at fault, or the one before it that passed for a name, is nearly a keyword. */
  private Optional<Problem> misspeltKeyword(int position) {
    // Where a declaration has a name, that is its second token, whatever it looks like.
    if (position < 1
        || (position == 1 && declaration.accepts(1, "x"))
        || tokens.get(position).kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    Token word = tokens.get(position);
    List<String> keywords = new ArrayList<>(Glossary.KEYWORDS.keySet());
    keywords.addAll(Glossary.DECLARATIONS.keySet());
    // Where the word is not itself at fault, the keyword must also make sense of what is.
    String next = position < fault ? " " + tokens.get(fault).text() : "";
    return Optional.ofNullable(SYNONYMS.get(word.text().toLowerCase(Locale.ROOT)))
        .or(() -> Spelling.nearest(word.text(), keywords))
        .filter(keyword -> declaration.accepts(position, keyword + next))
        .flatMap(
            keyword ->
                syntax(
                    word,
                    quote(word.text()) + " cannot stand here; did you mean '" + keyword + "'?",
                    Fix.replace(word.span(), keyword)));
  }

  /** In "repairing activation 10" or "solve using x", a word passed for the value or the name. */
  private Optional<Problem> valueLeftOut() {
    if (fault < 2) {
      return Optional.empty();
    }
    Token key = tokens.get(fault - 2);
    Token next = tokens.get(fault - 1);
    if (fault == 2 && (next.is("observing") || next.is("using"))) {
      return syntax(key, "expected a name after " + quote(key.text()));
    }
    boolean entryFollows = next.is("cost") || EntryKind.named(next.text()).isPresent();
    return entryFollows && EntryKind.named(key.text()).isPresent()
        ? syntax(key, "expected a value after " + quote(key.text()))
        : Optional.empty();
  }

  private Optional<Problem> declarationInBlock() {
    Token token = tokens.get(fault);
    boolean declares = Glossary.DECLARATIONS.containsKey(token.text()) && !token.is("cost");
    return declares
            && !tokens.get(0).is("policy")
            && declaration.accepts(fault, "}")
            && declaration.accepts(fault, "x")
        ? syntax(
            token,
            quote(token.text())
                + " starts a declaration, and stands outside the blocks; move it out, or close the block before it")
        : Optional.empty();
  }

  private Optional<Problem> countWithoutBrackets() {
    Token count = tokens.get(fault);
    boolean station = tokens.get(0).is("machines") || tokens.get(0).is("server");
    if (fault != 2 || !station || !tokens.get(1).isWord() || count.kind() != Token.Kind.NUMBER) {
      return Optional.empty();
    }
    String meant = tokens.get(1).text() + "[" + count.text() + "]";
    return syntax(
        count,
        "the count follows a name in square brackets; write " + quote(meant),
        Fix.replace(tokens.get(1).span().to(count.span()), meant));
  }

  /** The second word passes for the next entry, so the fault comes later. */
  private Optional<Problem> switchOffInTwoWords() {
    for (int i = 2; i <= fault; i++) {
      if (tokens.get(i - 2).is("switchOff")
          && tokens.get(i - 1).is("after")
          && tokens.get(i).is("repair")) {
        Span span = tokens.get(i - 1).span().to(tokens.get(i).span());
        return Optional.of(
            Problem.of(
                Code.SYNTAX,
                span,
                "write 'afterRepair' as one word",
                Fix.replace(span, "afterRepair")));
      }
    }
    return Optional.empty();
  }

  private Optional<Problem> ruleForOff() {
    return tokens.get(fault).is("off")
            && tokens.get(0).is("policy")
            && declaration.accepts(fault, "on")
        ? syntax(
            tokens.get(fault),
            "a rule says when a server is on, and it is off otherwise; write 'on when ...' or remove the rule")
        : Optional.empty();
  }

  private static Optional<Problem> syntax(Token token, String message, Fix... fixes) {
    return Optional.of(Problem.of(Code.SYNTAX, token.span(), message, fixes));
  }
}
