package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.state.StateFunctions;

/** What one server is doing, in cases that show everything. */
public final class ServerStates {
  /** By look: a position in {@link #distinct}. */
  private final int[] numberOfLook;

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
    numberOfLook = new int[states.looks()];
    VectorIndex numbers = new VectorIndex(columns.length);
    double[] values = new double[columns.length];
    for (int look = 0; look < numberOfLook.length; look++) {
      for (int position = 0; position < columns.length; position++) {
        int column = columns[position];
        values[position] =
            column < 0 ? 0 : states.lowest(column, states.ranking(column).ranks[look]);
      }
      numberOfLook[look] = numbers.add(values);
      if (numberOfLook[look] == distinct.size()) {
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

  public int numberOf(int look) {
    return numberOfLook[look];
  }

  public Members get(int number) {
    return distinct.get(number);
  }
}
