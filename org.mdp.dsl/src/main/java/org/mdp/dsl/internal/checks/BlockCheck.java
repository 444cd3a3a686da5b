package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Place;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Limits;

/** A model has the blocks that it needs, and each block has the entries that it needs. */
public final class BlockCheck {
  private static final String INDENT = "    ";

  private final Model model;
  private final Problems problems;
  private final TypeCheck types;

  public BlockCheck(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
    this.types = new TypeCheck(problems);
  }

  public void run() {
    atMostOne(
        Declarations.of(model, Header.class), "the model already has a name; remove one of them");
    atMostOne(
        Declarations.of(model, MachinesBlock.class),
        "a model has one line of machines; remove one of the 'machines' blocks");
    atMostOne(
        Declarations.of(model, CostBlock.class),
        "the shop already has a 'cost' block; merge the two");
    machinesAndServersExist();
    for (Block block : Declarations.of(model, Block.class)) {
      Declarations.within(block, Block.class).forEach(this::entries);
      if (block instanceof MachinesBlock machines) {
        types.expect(machines.getCount(), Expression.Type.NUMBER);
      } else if (block instanceof ServerBlock server && server.getSize() != null) {
        types.expect(server.getSize(), Expression.Type.NUMBER);
      }
    }
  }

  private void atMostOne(List<? extends EObject> found, String message) {
    found.stream()
        .skip(1)
        .forEach(extra -> problems.add(Code.DUPLICATE_BLOCK, Spans.head(extra), message));
  }

  private void machinesAndServersExist() {
    if (Declarations.first(model, MachinesBlock.class) == null) {
      missingBlock(Code.MISSING_MACHINES, "no machines", "machines 10", EntryKind.FAILURE);
    }
    List<ServerBlock> servers = Declarations.of(model, ServerBlock.class);
    if (servers.isEmpty()) {
      missingBlock(
          Code.MISSING_SERVER,
          "no server to repair its machines",
          "server mechanic",
          EntryKind.REPAIR);
    } else if (servers.size() > Limits.SERVERS) {
      problems.add(
          Code.LIMIT_EXCEEDED,
          Spans.name(servers.get(Limits.SERVERS)),
          "a model may have at most "
              + Limits.SERVERS
              + " servers; declare identical ones as a group, such as 'server mechanic[12]'");
    }
  }

  private void missingBlock(Code code, String lack, String head, EntryKind entry) {
    String text = Spans.wholeText(model);
    String gap = text.isEmpty() ? "" : text.endsWith("\n") ? "\n" : "\n\n";
    String block = gap + head + " {\n" + INDENT + example(entry) + "\n}\n";
    Header header = Declarations.first(model, Header.class);
    problems.add(
        code,
        header == null ? new Span(0, 0) : Spans.name(header),
        "the model has " + lack + "; add a block such as '" + head + " { " + example(entry) + " }'",
        new Fix(
            "Add '" + head + " { ... }'",
            new Span(text.length(), 0),
            block.replace("\n", Spans.lineBreak(text))));
  }

  private void entries(Block block) {
    Place place = Place.of(block);
    Set<EntryKind> given = EnumSet.noneOf(EntryKind.class);
    Set<String> meant = new HashSet<>();
    List<Entry> costs = new ArrayList<>();
    for (Entry entry : block.getEntries()) {
      if (!(entry instanceof ValueEntry valueEntry)) {
        costs.add(entry);
        continue;
      }
      EntryKind kind = EntryKind.named(valueEntry.getKey()).orElse(null);
      if (kind == null || kind.place() != place) {
        Problem unknown = unknownEntry(valueEntry, kind, place);
        unknown.fixes().forEach(fix -> meant.add(fix.replacement()));
        problems.add(unknown);
      } else if (!given.add(kind)) {
        problems.add(
            Code.DUPLICATE_ENTRY,
            Spans.head(valueEntry),
            quote(kind.word()) + " is already given in this block; remove one of them");
      } else if (kind.quantity() == null) {
        new DistributionCheck(problems, types).run(kind, valueEntry.getValue());
      } else {
        types.expect(valueEntry.getValue(), Expression.Type.NUMBER);
      }
    }
    if (place == Place.SERVER) {
      atMostOne(costs, "this server already has a 'cost' block; merge the two");
    } else {
      costs.forEach(
          cost ->
              problems.add(
                  Code.UNKNOWN_ENTRY,
                  Spans.head(cost),
                  "the machines have no 'cost' block; move it out of this block"));
    }
    for (EntryKind kind : place.entries()) {
      if (kind.quantity() == null && !given.contains(kind) && !meant.contains(kind.word())) {
        missingEntry(block, kind);
      }
    }
  }

  private static Problem unknownEntry(
      ValueEntry valueEntry, @Nullable EntryKind elsewhere, Place place) {
    String key = valueEntry.getKey();
    if (elsewhere != null) {
      return Problem.of(
          Code.UNKNOWN_ENTRY,
          Spans.head(valueEntry),
          quote(key) + " belongs in " + elsewhere.place().description() + ", not here");
    }
    List<String> known = place.entries().stream().map(EntryKind::word).toList();
    String costs = place == Place.SERVER ? " and a 'cost' block" : "";
    return Problem.misspelt(
        Code.UNKNOWN_ENTRY,
        Spans.head(valueEntry),
        place.description() + " has no entry " + quote(key),
        key,
        known,
        "it takes " + Wording.allOf(known) + costs);
  }

  private void missingEntry(Block block, EntryKind kind) {
    String text = Spans.wholeText(model);
    Span whole = Spans.of(block);
    int close = whole.end() - 1;
    boolean ownLine = text.charAt(close - 1) == '\n' || text.charAt(close - 1) == '\r';
    String entry =
        ownLine ? INDENT + example(kind) + Spans.lineBreak(text) : " " + example(kind) + " ";
    String owner =
        block instanceof ServerBlock server
            ? "the server " + quote(server.getName())
            : "the 'machines' block";
    problems.add(
        Code.MISSING_ENTRY,
        block instanceof ServerBlock server ? Spans.name(server) : Spans.head(block),
        owner + " needs a " + kind.word() + " time, such as " + quote(example(kind)),
        new Fix("Add " + quote(example(kind)), new Span(close, 0), entry));
  }

  private static String example(EntryKind kind) {
    return kind.word() + " exponential(mean = " + (kind == EntryKind.FAILURE ? 10 : 1) + ")";
  }
}
