package org.mdp.dsl.ide.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Place;

/**
 * Reads declarations that may be unfinished, which the language's parser leaves out whole. It
 * judges nothing: it only tells the role of each word, and what may follow the last.
 */
final class Skimmer {
  private final TokenCursor cursor;
  private final List<Section> sections = new ArrayList<>();

  /** The tokens have no comments among them. */
  Skimmer(List<Token> tokens) {
    cursor = new TokenCursor(tokens);
    while (!cursor.atEnd()) {
      if (Glossary.DECLARATIONS.containsKey(cursor.next().text())) {
        section();
      } else {
        cursor.skip();
      }
    }
    cursor.expect(new Expected.NewDeclaration());
  }

  List<Section> sections() {
    return sections;
  }

  List<Expected> expected() {
    return cursor.expected();
  }

  private void section() {
    List<Word> words = cursor.words();
    int first = words.size();
    Word keyword = cursor.take(Role.KEYWORD);
    switch (keyword.name()) {
      case "model" -> declare(Role.MODEL);
      case "param" -> param();
      case "machines" -> machines();
      case "server" -> server();
      case "cost" -> block(Place.SHOP_COSTS);
      case "observation" -> observation();
      case "policy" -> policy();
      case "solve" -> solve();
      case "evaluate" -> refer(Role.POLICY);
      case "sweep" -> sweep();
      default -> {}
    }
    sections.add(
        new Section(
            keyword.span().to(cursor.previous().span()),
            List.copyOf(words.subList(first, words.size()))));
  }

  private void param() {
    declare(Role.PARAM);
    cursor.require("=");
    expression(false);
  }

  private void machines() {
    expression(false);
    block(Place.MACHINES);
  }

  private void server() {
    declare(Role.SERVER);
    count(false);
    block(Place.SERVER);
  }

  private void block(Place place) {
    cursor.require("{");
    int scope = cursor.previous().offset();
    cursor.until("}", () -> entry(place, scope));
  }

  private void entry(Place place, int scope) {
    cursor.expect(new Expected.NewEntry(place, scope));
    if (cursor.sees(0, "cost") && (place == Place.SERVER || place == Place.MACHINES)) {
      cursor.take(Role.KEYWORD, false, scope);
      block(Place.SERVER_COSTS);
    } else if (cursor.seesName()) {
      Optional<EntryKind> kind = EntryKind.named(cursor.take(Role.ENTRY, false, scope).name());
      if (kind.isPresent() && kind.get().quantity() == null) {
        cursor.expect(new Expected.NewTime(kind.get()));
        cursor.missing();
      }
      expression(false);
    }
  }

  private void observation() {
    declare(Role.OBSERVATION);
    cursor.require("{");
    cursor.until("}", this::observedValues);
    if (cursor.offer("decide")) {
      List.of("at", "every", "event").forEach(this::keyword);
    }
  }

  private void observedValues() {
    int before = cursor.position();
    do {
      expression(true);
    } while (cursor.accept(","));
    if (cursor.position() > before) {
      cursor.missing();
    }
  }

  private void policy() {
    declare(Role.POLICY);
    observing();
    cursor.require("{");
    cursor.until("}", this::rule);
  }

  private void rule() {
    cursor.expect(new Expected.NewRule());
    if (cursor.seesName()) {
      cursor.take(Role.SERVER);
      count(true);
      keyword("on");
      if (cursor.offer("when")) {
        expression(true);
      }
    }
  }

  private void solve() {
    declare(Role.TASK);
    observing();
    if (cursor.offer("using")) {
      refer(Role.METHOD);
    }
  }

  private void sweep() {
    refer(Role.PARAM);
    keyword("in");
    expression(false);
    if (cursor.accept("..")) {
      expression(false);
      if (cursor.offer("step")) {
        expression(false);
      }
    }
  }

  private void observing() {
    if (cursor.offer("observing")) {
      refer(Role.OBSERVATION);
    }
  }

  private void count(boolean readsState) {
    if (cursor.accept("[")) {
      expression(readsState);
      cursor.require("]");
    }
  }

  private void keyword(String word) {
    if (!cursor.offer(word)) {
      cursor.missing();
    }
  }

  private void declare(Role role) {
    name(role, true);
  }

  private void refer(Role role) {
    cursor.expect(new Expected.Reference(role));
    name(role, false);
  }

  private void name(Role role, boolean declares) {
    if (cursor.seesName()) {
      cursor.take(role, declares, -1);
    } else {
      cursor.missing();
    }
  }

  private void expression(boolean readsState) {
    new ExpressionSkimmer(cursor, readsState).expression();
  }
}
