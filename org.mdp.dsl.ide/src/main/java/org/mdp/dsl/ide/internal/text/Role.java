package org.mdp.dsl.ide.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.MdpmPackage;

/** What a word stands for at its place in a model. */
public enum Role {
  KEYWORD("keyword"),
  MODEL("namespace"),
  PARAM("variable"),
  SERVER("class"),
  /** It names a class of machines. */
  CLASS("class"),
  OBSERVATION("struct"),
  POLICY("interface"),
  TASK("event"),
  ENTRY("property"),
  /** It names a function or a distribution. */
  FUNCTION("function"),
  ARGUMENT("parameter"),
  /** It follows the name of a server or a class, and a dot. */
  ATTRIBUTE("property"),
  BUILTIN("variable"),
  /** It is a word such as down or hours, and no param has that name. */
  PREDEFINED("variable"),
  /** It follows 'time in'. */
  UNIT("enumMember"),
  /** It names what a requirement is about. */
  MEASURE("property"),
  METHOD("enumMember");

  /** This is the type of its semantic token. */
  public final String colour;

  Role(String colour) {
    this.colour = colour;
  }

  /** Returns the role of the name of an object of this kind. */
  public static Role naming(EClassifier type) {
    return switch (type.getClassifierID()) {
      case MdpmPackage.HEADER -> MODEL;
      case MdpmPackage.PARAM -> PARAM;
      case MdpmPackage.PREDEFINED_VALUE -> PREDEFINED;
      case MdpmPackage.MACHINES_BLOCK -> CLASS;
      case MdpmPackage.OBSERVATION_BLOCK -> OBSERVATION;
      case MdpmPackage.POLICY_BLOCK -> POLICY;
      case MdpmPackage.SOLVE_TASK -> TASK;
      default -> SERVER;
    };
  }

  /** Returns the role of a word that the grammar assigns to a feature of an object. */
  static Role assigned(EObject owner, String feature) {
    return switch (feature) {
      case "name" -> owner instanceof Argument ? ARGUMENT : naming(owner.eClass());
      case "key" -> ENTRY;
      case "function" -> FUNCTION;
      case "attribute" -> ATTRIBUTE;
      case "word" -> BUILTIN;
      case "method" -> METHOD;
      case "unit" -> UNIT;
      case "path" -> MEASURE;
      default -> KEYWORD;
    };
  }

  /** Tells whether the user chooses words of this kind. */
  public boolean isName() {
    return switch (this) {
      case MODEL, PARAM, SERVER, CLASS, OBSERVATION, POLICY, TASK -> true;
      default -> false;
    };
  }

  /** Each kind has its own names, but for servers and classes, which both stand before a dot. */
  public boolean sharesNamesWith(Role other) {
    return this == other || Set.of(SERVER, CLASS).containsAll(List.of(this, other));
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
