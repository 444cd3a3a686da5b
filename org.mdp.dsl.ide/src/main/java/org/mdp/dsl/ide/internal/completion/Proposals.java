package org.mdp.dsl.ide.internal.completion;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.mdp.dsl.ide.internal.text.Expected;
import org.mdp.dsl.ide.internal.text.Role;
import org.mdp.dsl.ide.internal.text.Section;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.ide.internal.text.Words;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.solver.input.Expression;

/** Turns what is expected at a place into the words of the language and of this model. */
final class Proposals {
  private static final Set<String> ONLY_ONCE = Set.of("model", "machines", "cost");

  private final Source source;
  private final Words words;
  private final Span typed;

  /** The span is that of the word that a proposal replaces. */
  Proposals(Source source, Span typed) {
    this.source = source;
    this.words = source.words();
    this.typed = typed;
  }

  /** The likeliest first. */
  Stream<Proposal> of(Expected expected) {
    if (expected instanceof Expected.NewDeclaration) {
      return Glossary.DECLARATIONS.keySet().stream()
          .filter(this::mayAdd)
          .map(Templates::declaration);
    } else if (expected instanceof Expected.Keyword keyword) {
      return Stream.of(Templates.keyword(keyword.word()));
    } else if (expected instanceof Expected.Reference reference) {
      return names(reference.role());
    } else if (expected instanceof Expected.NewRule) {
      return names(Role.SERVER).map(Proposals::rule);
    } else if (expected instanceof Expected.NewEntry entry) {
      return entries(entry.place(), words.givenIn(entry.scope(), typed));
    } else if (expected instanceof Expected.NewTime time) {
      return time.entry().distributions().stream()
          .flatMap(kind -> kind.forms().stream().map(form -> Templates.time(kind, form)));
    } else if (expected instanceof Expected.NewArgument argument) {
      return arguments(argument.distribution(), words.givenIn(argument.scope(), typed));
    } else if (expected instanceof Expected.Operand operand) {
      return Stream.concat(operand.readsState() ? state() : Stream.empty(), constants());
    } else if (expected instanceof Expected.StatusValue) {
      return builtins(Expression.StatusConstant.class, CompletionItemKind.EnumMember);
    } else if (expected instanceof Expected.AttributeOf owner) {
      return attributes(owner.server(), "");
    }
    return Stream.empty();
  }

  private boolean mayAdd(String keyword) {
    return !ONLY_ONCE.contains(keyword)
        || words.sections().stream()
            .noneMatch(section -> section.is(keyword) && !section.keyword().span().equals(typed));
  }

  private static Proposal rule(Proposal server) {
    return new Proposal(
        server.label(), server.kind(), server.label() + " on$0", "A rule for this server.");
  }

  private static Stream<Proposal> entries(Place place, Set<String> given) {
    return Stream.concat(
            place.entries().stream().map(Templates::entry),
            place == Place.SERVER ? Stream.of(Templates.serverCosts()) : Stream.empty())
        .filter(proposal -> !given.contains(proposal.label()));
  }

  /** Those that complete some form together with the ones given. */
  private static Stream<Proposal> arguments(Distribution distribution, Set<String> given) {
    return Signatures.formsWith(distribution, given).stream()
        .flatMap(form -> form.arguments().stream())
        .filter(argument -> !given.contains(argument.word()))
        .map(Templates::argument);
  }

  private Stream<Proposal> names(Role role) {
    if (role == Role.METHOD) {
      return Glossary.METHODS.entrySet().stream()
          .map(
              each -> Proposal.word(each.getKey(), CompletionItemKind.EnumMember, each.getValue()));
    }
    CompletionItemKind kind =
        switch (role) {
          case SERVER -> CompletionItemKind.Class;
          case OBSERVATION -> CompletionItemKind.Struct;
          case POLICY -> CompletionItemKind.Interface;
          default -> CompletionItemKind.Constant;
        };
    // A param cannot be defined by itself.
    Optional<Word> own = words.sectionFrom(typed.offset()).flatMap(Section::subject);
    return words.sections().stream()
        .flatMap(
            section ->
                section
                    .subject()
                    .filter(name -> name.declares() && name.role() == role)
                    .filter(name -> !own.equals(Optional.of(name)))
                    .map(name -> Proposal.word(name.name(), kind, source.heading(section)))
                    .stream());
  }

  private Stream<Proposal> constants() {
    return Stream.concat(
        names(Role.PARAM), Glossary.FUNCTIONS.keySet().stream().map(Templates::function));
  }

  private Stream<Proposal> state() {
    return Streams.concat(
        observed(),
        builtins(Expression.ShopValue.class, CompletionItemKind.Variable),
        names(Role.SERVER).flatMap(server -> attributes(server.label(), server.label() + ".")),
        Stream.of(Templates.keyword("not")));
  }

  /** In a policy under an observation, the values that it shows. */
  private Stream<Proposal> observed() {
    Optional<String> name =
        words
            .sectionFrom(typed.offset())
            .filter(section -> section.is("policy"))
            .flatMap(section -> section.first(Role.OBSERVATION))
            .map(Word::name);
    return Declarations.of(source.parsed().model(), ObservationBlock.class).stream()
        .filter(observation -> name.equals(Optional.of(observation.getName())))
        .flatMap(observation -> observation.getValues().stream())
        .map(
            value ->
                Proposal.word(
                    Spans.text(value),
                    CompletionItemKind.Variable,
                    "Shown by " + name.get() + "."));
  }

  private static Stream<Proposal> builtins(Class<?> type, CompletionItemKind kind) {
    return Glossary.BUILTINS.entrySet().stream()
        .filter(each -> type.isInstance(Glossary.builtin(each.getKey())))
        .map(each -> Proposal.word(each.getKey(), kind, each.getValue()));
  }

  /** All of them where the server's declaration is unfinished. */
  private Stream<Proposal> attributes(String server, String prefix) {
    return Declarations.of(source.parsed().model(), ServerBlock.class).stream()
        .filter(block -> block.getName().equals(server))
        .findFirst()
        .map(Glossary::attributesOf)
        .orElse(List.copyOf(Glossary.ATTRIBUTES.keySet()))
        .stream()
        .map(
            word ->
                Proposal.word(
                    prefix + word,
                    CompletionItemKind.Property,
                    Templates.describe(Glossary.ATTRIBUTES, word)));
  }
}
