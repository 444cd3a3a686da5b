package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.Arrays;
import java.util.List;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.model.Block;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.MoneyDeclaration;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Limits;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/** A model has the declarations that it needs, none too often, and each is of the right type. */
public final class DeclarationCheck {
  private final Model model;
  private final Problems problems;
  private final TypeCheck types;

  public DeclarationCheck(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
    this.types = new TypeCheck(problems);
  }

  public void run() {
    atMostOne(Header.class, "the model already has a name; remove one of them");
    atMostOne(CostBlock.class, "the shop already has a 'cost' block; merge the two");
    atMostOne(TimeDeclaration.class, "the model already has a unit of time; remove one of them");
    atMostOne(MoneyDeclaration.class, "the model already names its money; remove one of them");
    atMostOne(DownDeclaration.class, "the model already has 'down when'; join the two with 'or'");
    atMostOne(Horizon.class, "the model already has a horizon; to try several, sweep a param");
    machinesAreOneLineOrNamedClasses();
    atMost(
        Limits.CLASSES,
        MachinesBlock.class,
        "classes of machines, since their states multiply; merge those that are nearly alike");
    atMost(
        Limits.SERVERS,
        ServerBlock.class,
        "servers; declare identical ones as a group, such as 'server mechanic[12]'");
    Declarations.of(model, Declaration.class).forEach(this::declaration);
  }

  private void declaration(Declaration declaration) {
    if (declaration instanceof Param param) {
      types.expect(param.getValue(), Expression.Type.NUMBER);
    } else if (declaration instanceof MachinesBlock machines) {
      types.expect(machines.getCount(), Expression.Type.NUMBER);
    } else if (declaration instanceof ServerBlock server && server.getSize() != null) {
      types.expect(server.getSize(), Expression.Type.NUMBER);
    } else if (declaration instanceof DownDeclaration down) {
      types.expect(down.getCondition(), Expression.Type.TRUTH);
    } else if (declaration instanceof Horizon horizon) {
      types.expect(horizon.getLength(), Expression.Type.NUMBER);
    } else if (declaration instanceof TimeDeclaration time) {
      unitIsKnown(time);
    } else if (declaration instanceof MoneyDeclaration money) {
      labelIsShort(money);
    }
    Declarations.within(declaration, Block.class).forEach(new BlockCheck(problems)::run);
  }

  private void atMostOne(Class<? extends Declaration> kind, String message) {
    Declarations.of(model, kind).stream()
        .skip(1)
        .forEach(extra -> problems.add(Code.DUPLICATE_BLOCK, Spans.head(extra), message));
  }

  private void atMost(int limit, Class<? extends ServerOrClass> kind, String advice) {
    List<? extends ServerOrClass> found = Declarations.of(model, kind);
    if (found.size() > limit) {
      problems.add(
          Code.LIMIT_EXCEEDED,
          Spans.name(found.get(limit)),
          "a model may have at most " + limit + " " + advice);
    }
  }

  private void machinesAreOneLineOrNamedClasses() {
    List<MachinesBlock> classes = Declarations.of(model, MachinesBlock.class);
    if (classes.isEmpty()) {
      String entry = BlockCheck.example(EntryKind.FAILURE);
      Header header = Declarations.first(model, Header.class);
      problems.add(
          Code.MISSING_MACHINES,
          header == null ? new Span(0, 0) : Spans.name(header),
          "the model has no machines; add a block such as 'machines 10 { " + entry + " }'",
          Insertions.atEnd(model, "machines 10 { ... }", "machines 10 {\n    " + entry + "\n}"));
    }
    for (int i = classes.size() - 1; i >= 0 && classes.size() > 1; i--) {
      MachinesBlock machines = classes.get(i);
      if (machines.getName() == null) {
        String named = "class" + (i + 1) + "[" + Spans.text(machines.getCount()) + "]";
        problems.add(
            Code.DUPLICATE_BLOCK,
            Spans.head(machines),
            "a model has one line of machines, or several classes that each have a name, as in 'machines presses[12]'",
            Fix.replace(Spans.of(machines.getCount()), named));
        return;
      }
    }
  }

  private void unitIsKnown(TimeDeclaration time) {
    String unit = time.getUnit();
    if (TimeUnit.named(unit).isEmpty()) {
      List<String> known = Arrays.stream(TimeUnit.values()).map(TimeUnit::plural).toList();
      problems.add(
          Problem.misspelt(
              Code.UNKNOWN_UNIT,
              Spans.of(time, MdpmPackage.Literals.TIME_DECLARATION__UNIT),
              "there is no unit " + quote(unit),
              NearNames.meant(unit, known),
              known,
              "use " + Wording.oneOf(known)));
    }
  }

  private void labelIsShort(MoneyDeclaration money) {
    try {
      var unused = new Units(null, money.getLabel());
    } catch (InvalidInputException e) {
      Span label = Spans.of(money, MdpmPackage.Literals.MONEY_DECLARATION__LABEL);
      problems.add(Code.OUT_OF_RANGE, label, String.valueOf(e.getMessage()));
    }
  }
}
