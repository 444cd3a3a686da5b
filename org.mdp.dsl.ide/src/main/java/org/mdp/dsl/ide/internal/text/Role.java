package org.mdp.dsl.ide.internal.text;

import java.util.Locale;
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
  OBSERVATION("struct"),
  POLICY("interface"),
  TASK("event"),
  ENTRY("property"),
  /** A distribution too. */
  FUNCTION("function"),
  ARGUMENT("parameter"),
  /** What follows a server's name and a dot. */
  ATTRIBUTE("property"),
  BUILTIN("variable"),
  METHOD("enumMember");

  /** The type of its semantic token. */
  public final String colour;

  Role(String colour) {
    this.colour = colour;
  }

  /** That of the name of such an object. */
  public static Role naming(EClassifier type) {
    return switch (type.getClassifierID()) {
      case MdpmPackage.HEADER -> MODEL;
      case MdpmPackage.PARAM -> PARAM;
      case MdpmPackage.OBSERVATION_BLOCK -> OBSERVATION;
      case MdpmPackage.POLICY_BLOCK -> POLICY;
      case MdpmPackage.SOLVE_TASK -> TASK;
      default -> SERVER;
    };
  }

  /** That of a word that the grammar assigns to a feature of an object. */
  static Role assigned(EObject owner, String feature) {
    return switch (feature) {
      case "name" -> owner instanceof Argument ? ARGUMENT : naming(owner.eClass());
      case "key" -> ENTRY;
      case "function" -> FUNCTION;
      case "attribute" -> ATTRIBUTE;
      case "word" -> BUILTIN;
      case "method" -> METHOD;
      default -> KEYWORD;
    };
  }

  /** Whether the user chooses words of this kind. Each kind has its own names. */
  public boolean isName() {
    return switch (this) {
      case MODEL, PARAM, SERVER, OBSERVATION, POLICY, TASK -> true;
      default -> false;
    };
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
