package org.mdp.dsl.ide.internal.hover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mdp.dsl.ide.internal.text.Nodes;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.ide.internal.text.Word;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.NoValueException;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.CostBlock;
import org.mdp.dsl.model.Declaration;
import org.mdp.dsl.model.Entry;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Header;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.SolveTask;
import org.mdp.dsl.model.Sweep;
import org.mdp.dsl.model.ValueEntry;
import org.mdp.report.internal.content.Numbers;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.Units;

/** What a part of a model comes to, as far as that is known without solving. */
final class Figures {

  private final Source source;
  private final Model model;
  private final Analysis analysis;
  private final Values values;
  private final Sentences sentences;

  Figures(Source source, Analysis analysis) {
    this.source = source;
    this.model = source.parsed().model();
    this.analysis = analysis;
    this.values = analysis.values();
    this.sentences =
        new Sentences(
            analysis
                .firstInput()
                .map(in -> in.shop().units())
                .orElse(new Units(values.unit(), null)));
  }

  /**
   * Returns paragraphs about a word. There are none where it has no value, or an error hides it.
   */
  List<String> of(Word word) {
    Word declared = source.words().declarationOf(word).orElse(word);
    EObject part = Nodes.objectBefore(source.parsed(), declared.span().end()).orElse(model);
    boolean isSound = EcoreUtil.isAncestor(Declarations.of(model, Declaration.class), part);
    if (!isSound || !Spans.of(part).contains(declared.span().offset())) {
      return List.of();
    }
    try {
      return of(part);
    } catch (NoValueException e) {
      return List.of();
    }
  }

  private List<String> of(EObject part) {
    if (part instanceof Header || part instanceof MachinesBlock || part instanceof SolveTask) {
      return analysis.firstInput().map(in -> at(model, shop(part, in.shop()))).orElse(List.of());
    } else if (part instanceof Param param) {
      return param(param);
    } else if (part instanceof ServerBlock server) {
      return server(server);
    } else if (part instanceof ValueEntry entry) {
      return value(entry.getValue());
    } else if (part instanceof Argument argument) {
      return value(argument.getValue());
    } else if (part instanceof Horizon horizon) {
      return value(horizon.getLength());
    } else if (part instanceof Call call) {
      return value(call);
    } else if (part instanceof ParamRef unit && Predefined.UNITS.contains(unit.getParam())) {
      return List.of("That is " + sentences.duration(values.number(unit)) + ".");
    }
    return List.of();
  }

  private List<String> shop(EObject part, Shop shop) {
    return part instanceof MachinesBlock machines && shop.classes().size() > 1
        ? List.of(
            sentences.machines(shop.classes().get(shop.indexOfClass(machines.getName())), shop))
        : sentences.shop(shop);
  }

  private List<String> param(Param param) {
    for (Sweep sweep : Declarations.of(model, Sweep.class)) {
      if (param.equals(sweep.getParam())) {
        return List.of("Its values come from " + Sentences.code(Spans.text(sweep)) + ".");
      }
    }
    return at(param, List.of("Value: " + Wording.number(values.param(param))));
  }

  private List<String> server(ServerBlock server) {
    List<String> paragraphs = new ArrayList<>();
    if (server.getSize() != null) {
      double size = values.quantity(server.getSize(), Quantity.GROUP_SIZE);
      paragraphs.add("A group of " + Numbers.count((long) size, "identical server") + ".");
    }
    for (Entry entry : server.getEntries()) {
      if (entry instanceof ValueEntry given && isTime(given.getValue())) {
        paragraphs.addAll(time((Call) given.getValue()));
      }
    }
    return at(server, paragraphs);
  }

  private List<String> value(Expr expression) {
    if (isTime(expression)) {
      return at(expression, time((Call) expression));
    } else if (Declarations.readsState(expression)
        || (expression instanceof ParamRef word
            && Predefined.SWITCH_OFF.contains(word.getParam()))) {
      return List.of();
    }
    double number = values.number(expression);
    String worded = withUnit(number, expression.eContainer());
    boolean addsNothing =
        expression instanceof NumberLiteral && worded.equals(Sentences.number(number));
    return addsNothing ? List.of() : at(expression, List.of("Value here: " + worded));
  }

  private String withUnit(double number, EObject holder) {
    if (holder instanceof ValueEntry entry && entry.eContainer() instanceof CostBlock) {
      return sentences.cost(number, EntryKind.ACTIVATION.is(entry));
    }
    String name = holder instanceof Argument argument ? Distribution.nameOf(argument) : null;
    boolean isTime = holder instanceof Horizon || DistributionArgument.isTime(name);
    return isTime
        ? sentences.duration(number)
        : "rate".equals(name) ? sentences.rate(number) : Sentences.number(number);
  }

  private static boolean isTime(Expr expression) {
    return expression instanceof Call call && Distribution.named(call.getFunction()).isPresent();
  }

  private List<String> time(Call call) {
    if (!(call.eContainer() instanceof ValueEntry entry)) {
      return List.of();
    }
    String subject =
        switch (EntryKind.named(entry.getKey()).orElse(EntryKind.REPAIR)) {
          case FAILURE -> "Time to failure";
          case SPARE_FAILURE -> "Time to failure on the shelf";
          case SETUP -> "Set-up time";
          default -> "Repair time";
        };
    MachinesBlock machines = entry.getMachines();
    return sentences.time(
        subject + (machines == null ? "" : " for " + Sentences.code(machines.getName())),
        values.time(call));
  }

  /** Adds the sweep point that figures hold for, where they depend on it. */
  private List<String> at(EObject part, List<String> figures) {
    Set<Param> read = paramsBehind(part);
    List<String> point =
        Declarations.of(model, Sweep.class).stream()
            .map(Sweep::getParam)
            .filter(read::contains)
            .map(
                param ->
                    Sentences.code(param.getName() + " = " + Wording.number(values.param(param))))
            .toList();
    if (point.isEmpty() || figures.isEmpty()) {
      return figures;
    }
    String note = "That is at " + Wording.allOf(point) + ", one point of the sweep.";
    return Stream.concat(figures.stream(), Stream.of(note)).toList();
  }

  private static Set<Param> paramsBehind(EObject part) {
    Set<Param> found = new HashSet<>();
    Deque<EObject> unread = new ArrayDeque<>(List.of(part));
    while (!unread.isEmpty()) {
      for (ParamRef reference : Declarations.within(unread.pop(), ParamRef.class)) {
        if (reference.getParam() != null && found.add(reference.getParam())) {
          unread.push(reference.getParam());
        }
      }
    }
    return found;
  }
}
