package org.mdp.dsl.ide.internal.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.scoping.MdpmScopeProvider;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.References;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.MeasureKeys;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.RequireDeclaration;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.solver.input.Expression;

/** The words of a text: the node model gives each its role, and the scopes its declaration. */
public final class Words {
  private final NavigableMap<Integer, Word> byOffset = new TreeMap<>();
  private final Map<EObject, Word> subjects = new HashMap<>();

  Words(List<Token> tokens, ParsedModel parsed) {
    Map<Integer, Token> unread = new HashMap<>();
    tokens.stream().filter(Token::isWord).forEach(token -> unread.put(token.offset(), token));
    for (References.Reference reference : References.in(parsed.model())) {
      Named target = reference.target();
      Role role = Role.naming(target == null ? reference.feature().getEType() : target.eClass());
      Token token = unread.remove(reference.span().offset());
      if (token != null) {
        add(new Word(token, role, reference.owner(), role.isName() ? target : null));
      }
    }
    for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
      if (Nodes.isParsed(leaf) && unread.containsKey(leaf.getTotalOffset())) {
        add(word(unread.remove(leaf.getTotalOffset()), leaf));
      }
    }
    all().stream()
        .filter(word -> word.role().isName() && !(word.owner() instanceof RequireDeclaration))
        .forEach(word -> subjects.putIfAbsent(word.owner(), word));
    Map<String, List<Word>> declared =
        all().stream().filter(Word::declares).collect(Collectors.groupingBy(Word::name));
    for (Token skipped : unread.values()) {
      guess(skipped, declared, parsed.model()).ifPresent(this::add);
    }
  }

  private static Word word(Token token, ILeafNode leaf) {
    EObject owner = Nodes.objectOf(leaf);
    Assignment assignment = Nodes.assignmentOf(leaf);
    Role role = assignment == null ? Role.KEYWORD : Role.assigned(owner, assignment.getFeature());
    // The last word of a measure's key is never a name.
    boolean mayName =
        role == Role.ATTRIBUTE
            || (role == Role.MEASURE
                && Nodes.offsetsOf(".", owner).anyMatch(dot -> dot > token.offset()));
    ServerOrClass station = mayName ? stationNamed(Names.canonical(token.text()), owner) : null;
    if (station != null) {
      return new Word(token, Role.naming(station.eClass()), owner, station);
    }
    return new Word(token, role, owner, role.isName() ? (Named) owner : null);
  }

  /** The grammar has plain words for the class in {@code crew.presses} and in a measure's key. */
  private static @Nullable ServerOrClass stationNamed(String name, EObject owner) {
    boolean names =
        (owner instanceof AttributeRef reference
                && Semantics.value(reference).orElse(null) instanceof Expression.ServerWork)
            || (owner instanceof RequireDeclaration requirement
                && MeasureKeys.of(requirement).startsWith(name + "."));
    IEObjectDescription found =
        names
            ? new MdpmScopeProvider()
                .getScope(owner, MdpmPackage.Literals.ATTRIBUTE_REF__OWNER)
                .getSingleElement(QualifiedName.create(name))
            : null;
    return found == null ? null : (ServerOrClass) found.getEObjectOrProxy();
  }

  /**
   * A word that the parser skipped after an error still counts where it can mean only one thing.
   */
  private static Optional<Word> guess(Token token, Map<String, List<Word>> declared, Model model) {
    String name = Names.canonical(token.text());
    List<Word> alike = declared.getOrDefault(name, List.of());
    if (alike.size() == 1 && token.kind() == Token.Kind.NAME) {
      return Optional.of(new Word(token, alike.get(0).role(), model, alike.get(0).named()));
    }
    return EntryKind.named(name)
        .map(entry -> Role.ENTRY)
        .or(() -> Distribution.named(name).map(time -> Role.FUNCTION))
        .or(() -> Optional.ofNullable(Glossary.BUILTINS.get(name)).map(value -> Role.BUILTIN))
        .map(role -> new Word(token, role, model, null));
  }

  private void add(Word word) {
    byOffset.put(word.span().offset(), word);
  }

  /** Returns the words in the order of the text. */
  public Collection<Word> all() {
    return byOffset.values();
  }

  /** Returns the word that an offset is in, or else directly after. */
  public Optional<Word> at(int offset) {
    return Optional.ofNullable(byOffset.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(word -> offset <= word.span().end());
  }

  /** Returns a declaration's first name, which for 'evaluate' and 'sweep' refers to another. */
  public Optional<Word> subject(EObject declaration) {
    return Optional.ofNullable(subjects.get(declaration));
  }

  public Optional<Word> declarationOf(Word word) {
    return Optional.ofNullable(word.named()).flatMap(this::subject);
  }

  /** Returns a name's declaration and the references to it, or all the uses of an unknown name. */
  public List<Word> occurrences(Word word) {
    return all().stream()
        .filter(other -> other.role().isName() && other.role() == word.role())
        .filter(other -> other.name().equals(word.name()))
        .filter(other -> Objects.equals(other.named(), word.named()))
        .toList();
  }
}
