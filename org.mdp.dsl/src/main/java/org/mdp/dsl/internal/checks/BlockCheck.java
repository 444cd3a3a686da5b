package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.Expression;

/** A block has the entries that it needs, each once, and no others. */
final class BlockCheck {
  private final Problems problems;
  private final TypeCheck types;

  BlockCheck(Problems problems) {
    this.problems = problems;
    this.types = new TypeCheck(problems);
  }

  void run(Block block) {
    Place place = Place.of(block);
    Set<String> given = new HashSet<>();
    Set<String> meant = new HashSet<>();
    for (Entry part : block.getEntries()) {
      if (!(part instanceof ValueEntry entry)) {
        if (!given.add("cost")) {
          problems.add(
              Code.DUPLICATE_BLOCK,
              Spans.head(part),
              "this block already has a 'cost' block; merge the two");
        }
        continue;
      }
      EntryKind kind = EntryKind.named(entry.getKey()).orElse(null);
      if (kind == null || !kind.standsIn(place)) {
        Problem unknown =
            NearNames.entry(entry, place).orElseGet(() -> unknownEntry(entry, kind, place));
        unknown.fixes().forEach(fix -> meant.add(fix.replacement().split(" ", 2)[0]));
        problems.add(unknown);
      } else {
        meant.add(kind.word());
        isNotRepeated(entry, kind, given);
        clauses(entry, kind);
        value(entry.getValue(), kind);
      }
    }
    for (EntryKind kind : place.entries()) {
      if (kind.isRequired() && !meant.contains(kind.word())) {
        missingEntry((ServerOrClass) block, kind);
      }
    }
  }

  private void isNotRepeated(ValueEntry entry, EntryKind kind, Set<String> given) {
    Span machines = Spans.of(entry, MdpmPackage.Literals.VALUE_ENTRY__MACHINES);
    boolean forOne = kind.takesClass() && hasClass(entry);
    String clause = forOne ? " for " + quote(Names.canonical(Spans.text(entry, machines))) : "";
    if (kind != EntryKind.EXTRA && !given.add(kind.word() + clause)) {
      problems.add(
          Code.DUPLICATE_ENTRY,
          forOne ? machines : Spans.head(entry),
          quote(kind.word()) + " is already given" + clause + " in this block; remove one of them");
    }
  }

  /** Looks at the text, since an unknown class leaves no reference. */
  private static boolean hasClass(ValueEntry entry) {
    return !NodeModelUtils.findNodesForFeature(entry, MdpmPackage.Literals.VALUE_ENTRY__MACHINES)
        .isEmpty();
  }

  private void clauses(ValueEntry entry, EntryKind kind) {
    if (hasClass(entry) && !kind.takesClass()) {
      problems.add(
          Code.MISPLACED_CLAUSE,
          Spans.of(entry, MdpmPackage.Literals.VALUE_ENTRY__MACHINES),
          "only 'repair' takes 'for'; a class's own entries and costs stand in its 'machines' block");
    }
    Expr condition = entry.getCondition();
    if (condition != null && kind.takesCondition()) {
      types.expect(condition, Expression.Type.TRUTH);
    } else if (condition != null) {
      problems.add(
          Code.MISPLACED_CLAUSE, Spans.of(condition), "only 'failure' and 'extra' take 'when'");
    }
  }

  private void value(Expr value, EntryKind kind) {
    if (kind.quantity() != null) {
      types.expect(value, Expression.Type.NUMBER);
    } else if (kind != EntryKind.SWITCH_OFF) {
      new DistributionCheck(problems, types).run(kind, value);
    } else if (!(value instanceof ParamRef)) {
      problems.add(
          Code.WRONG_TYPE, Spans.of(value), "'switchOff' takes afterRepair, never or anytime");
    }
  }

  private static Problem unknownEntry(
      ValueEntry entry, @Nullable EntryKind elsewhere, Place place) {
    String key = entry.getKey();
    if (elsewhere != null) {
      return Problem.of(
          Code.UNKNOWN_ENTRY,
          Spans.head(entry),
          quote(key) + " belongs in " + elsewhere.place().description() + ", not here");
    }
    List<String> known = place.entries().stream().map(EntryKind::word).toList();
    String costs = entry.eContainer() instanceof ServerOrClass ? ", and a 'cost' block" : "";
    return Problem.misspelt(
        Code.UNKNOWN_ENTRY,
        Spans.head(entry),
        place.description() + " has no entry " + quote(key),
        NearNames.meant(key, known),
        known,
        "it takes " + Wording.allOf(known) + costs);
  }

  private void missingEntry(ServerOrClass block, EntryKind kind) {
    String name = block.getName();
    String owner =
        name == null
            ? "the 'machines' block"
            : (block instanceof ServerBlock ? "the server " : "the class ") + quote(name);
    problems.add(
        Code.MISSING_ENTRY,
        Spans.name(block),
        owner + " needs a " + kind.word() + " time, such as " + quote(example(kind)),
        Insertions.entry(block, example(kind)));
  }

  static String example(EntryKind kind) {
    return kind.word() + " exponential(mean = " + (kind == EntryKind.FAILURE ? 10 : 1) + ")";
  }
}
