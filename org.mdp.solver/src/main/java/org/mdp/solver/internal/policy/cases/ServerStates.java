package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.state.StateFunctions;

/** What one server is doing in each pattern. The cases must be those of full information. */
public final class ServerStates {
  /** For each pattern, its position in {@link #distinct}. */
  private final int[] numberOfPattern;

  private final List<Members> distinct = new ArrayList<>();

  /**
   * How many members have each status.
   *
   * @param phase 0 for a group
   */
  public record Members(int starting, int idle, int busy, int phase) {
    public int on() {
      return starting + idle + busy;
    }
  }

  public ServerStates(Cases states, Server server) {
    List<Attribute> read =
        server.group()
            ? List.of(Attribute.STARTING, Attribute.IDLE, Attribute.BUSY)
            : List.of(Attribute.STATUS, Attribute.PHASE);
    int[] columns = new int[read.size()];
    for (int position = 0; position < columns.length; position++) {
      columns[position] = states.columnOf(new ServerValue(server.name(), read.get(position)));
    }
    numberOfPattern = new int[states.patterns()];
    VectorIndex numbers = new VectorIndex(columns.length);
    double[] values = new double[columns.length];
    for (int pattern = 0; pattern < numberOfPattern.length; pattern++) {
      for (int position = 0; position < columns.length; position++) {
        int column = columns[position];
        values[position] =
            column < 0 ? 0 : states.lowest(column, states.ranking(column).ranks[pattern]);
      }
      numberOfPattern[pattern] = numbers.add(values);
      if (numberOfPattern[pattern] == distinct.size()) {
        distinct.add(server.group() ? ofGroup(values) : ofSingle(values[0], (int) values[1]));
      }
    }
  }

  private static Members ofGroup(double[] counts) {
    return new Members((int) counts[0], (int) counts[1], (int) counts[2], 0);
  }

  private static Members ofSingle(double status, int phase) {
    return new Members(
        status == StateFunctions.code(ServerStatus.STARTING) ? 1 : 0,
        status == StateFunctions.code(ServerStatus.IDLE) ? 1 : 0,
        status == StateFunctions.code(ServerStatus.BUSY) ? 1 : 0,
        phase);
  }

  public int size() {
    return distinct.size();
  }

  public int numberOf(int pattern) {
    return numberOfPattern[pattern];
  }

  public Members get(int number) {
    return distinct.get(number);
  }
}
