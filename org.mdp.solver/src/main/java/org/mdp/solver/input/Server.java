package org.mdp.solver.input;

/**
 * One server, or a group of identical ones.
 *
 * @param group whether it is seen as counts, not as a status and a phase; a group may have one
 *     member, so that a sweep over its size reads the same at every point
 * @param costs of each member
 */
public record Server(String name, int count, boolean group, Coxian repair, ServerCosts costs) {
  public Server {
    Checks.count("the size of '" + name + "'", count, 1, Limits.GROUP_SIZE);
    Checks.that(group || count == 1, "'" + name + "' has several members, so it must be a group");
  }

  public static Server single(String name, Coxian repair, ServerCosts costs) {
    return new Server(name, 1, false, repair, costs);
  }

  public static Server groupOf(String name, int count, Coxian repair, ServerCosts costs) {
    return new Server(name, count, true, repair, costs);
  }
}
