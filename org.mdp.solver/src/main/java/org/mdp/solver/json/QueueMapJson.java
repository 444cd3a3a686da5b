package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.result.QueueMap;

/** A map of one class's queue against another's. */
final class QueueMapJson {
  /** A page draws every cell of the grid, so a stored map may not ask for a huge one. */
  private static final int MOST_CELLS_ON_AN_AXIS = 200;

  private QueueMapJson() {}

  static void write(Output out, QueueMap map) throws IOException {
    out.object("across", map.across(), QueueMapJson::writeAxis);
    out.object("up", map.up(), QueueMapJson::writeAxis);
    out.put("actions", map.actions());
    out.objects("cells", map.cells(), QueueMapJson::writeCell);
  }

  static QueueMap read(Node node) {
    QueueMap.Axis across = readAxis(node.get("across"));
    QueueMap.Axis up = readAxis(node.get("up"));
    List<List<String>> actions = node.get("actions").list(action -> action.list(Node::string));
    return new QueueMap(
        across,
        up,
        actions,
        node.get("cells").list(cell -> readCell(cell, across, up, actions.size())));
  }

  private static void writeAxis(Output out, QueueMap.Axis axis) throws IOException {
    out.put("class", axis.machineClass());
    out.put("step", axis.step());
    out.put("most", axis.most());
  }

  private static QueueMap.Axis readAxis(Node node) {
    int most = node.get("most").count();
    int step = node.get("step").count();
    if (step <= most / MOST_CELLS_ON_AN_AXIS) {
      throw node.get("step").expected("at least " + (most / MOST_CELLS_ON_AN_AXIS + 1));
    }
    return new QueueMap.Axis(node.get("class").string(), step, most);
  }

  private static void writeCell(Output out, QueueMap.Cell cell) throws IOException {
    out.put("across", cell.across());
    out.put("up", cell.up());
    out.put("actions", cell.actions());
    out.put("first", cell.first());
    out.put("share", cell.share());
  }

  private static QueueMap.Cell readCell(
      Node node, QueueMap.Axis across, QueueMap.Axis up, int actions) {
    List<Integer> taken = node.get("actions").list(action -> position(action, actions));
    if (taken.isEmpty()) {
      throw node.get("actions").error("expected at least one action");
    }
    List<String> first = node.get("first").list(Node::string);
    if (!List.of(across.machineClass(), up.machineClass()).containsAll(first)) {
      throw node.get("first").error("expected only the classes of the map's two axes");
    }
    return new QueueMap.Cell(
        position(node.get("across"), across.cells()),
        position(node.get("up"), up.cells()),
        taken,
        first,
        node.get("share").figure());
  }

  private static int position(Node node, int size) {
    if (node.count() >= size) {
      throw node.expected("a position below " + size);
    }
    return node.count();
  }
}
