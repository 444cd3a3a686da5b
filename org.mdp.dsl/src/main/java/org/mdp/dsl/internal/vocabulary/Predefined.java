package org.mdp.dsl.internal.vocabulary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.mdp.dsl.model.MdpmFactory;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.TimeUnit;

/** The values that every model can name without declaring them. All models share these objects. */
public final class Predefined {
  /** EMF wants every object that is referred to to be in a resource. */
  private static final Resource HOME = new ResourceImpl(URI.createURI("mdpm:/predefined"));

  private static final Map<String, SwitchOff> RULES =
      Map.of(
          "afterRepair",
          SwitchOff.AFTER_REPAIR,
          "never",
          SwitchOff.NEVER,
          "anytime",
          SwitchOff.ANYTIME);

  public static final List<Param> STATE = define(Stream.of("waiting", "down", "starting"));

  /** These are known only in a model that names its unit of time. */
  public static final List<Param> UNITS =
      define(
          Arrays.stream(TimeUnit.values())
              .flatMap(unit -> Stream.of(unit.plural(), unit.singular())));

  /** These are known only after {@code switchOff}, where no other name is. */
  public static final List<Param> SWITCH_OFF = define(Stream.of("afterRepair", "never", "anytime"));

  private Predefined() {}

  /**
   * Returns what a server's {@code switchOff} says, which is unstated where it is left out or
   * wrong.
   */
  public static SwitchOff switchOff(ServerBlock server) {
    return server.getSwitchOff() instanceof ParamRef word && SWITCH_OFF.contains(word.getParam())
        ? Objects.requireNonNull(RULES.get(word.getParam().getName()))
        : SwitchOff.UNSTATED;
  }

  private static List<Param> define(Stream<String> words) {
    List<Param> values = new ArrayList<>();
    for (String word : words.toList()) {
      Param value = MdpmFactory.eINSTANCE.createPredefinedValue();
      value.setName(word);
      values.add(value);
    }
    HOME.getContents().addAll(values);
    return Collections.unmodifiableList(values);
  }
}
