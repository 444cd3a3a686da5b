package org.mdp.dsl.ide.internal.commands;

import com.google.common.base.CaseFormat;
import java.util.Arrays;
import java.util.List;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.internal.problems.Wording;

/** The commands. Their ids are a promise to clients. */
public enum CommandKind {
  SOLVE,
  SIMULATE,
  GENERATE,
  TASKS,
  NEW,
  WHAT_IF,
  WRITE_VALUES,
  INSERT_POLICY,
  LOCATE,
  PICTURE;

  public static List<String> ids() {
    return Arrays.stream(values()).map(CommandKind::id).toList();
  }

  static CommandKind of(String id) {
    if (!ids().contains(id)) {
      throw Refusal.invalid(
          "There is no command " + Wording.quote(id) + ", only " + Wording.allOf(ids()) + ".");
    }
    return values()[ids().indexOf(id)];
  }

  String id() {
    return "mdpm." + CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_CAMEL, name());
  }
}
