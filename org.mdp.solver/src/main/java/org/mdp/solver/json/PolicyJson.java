package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.Rules;

/** A result's policy: its rules, its table, its maps and, where they were asked for, its rows. */
final class PolicyJson {
  private PolicyJson() {}

  static void write(Output out, PolicyDescription policy) throws IOException {
    out.put("rules", policy.rules().text());
    out.put("rulesExact", policy.rules().exact());
    out.putOrNull("rulesCost", policy.rules().cost());
    out.object("policyTable", policy.table(), PolicyJson::writeTable);
    out.object("policyMap", policy.map(), PolicyJson::writeMap);
    out.objectsIfAny("queueMaps", policy.queueMaps(), QueueMapJson::write);
    if (policy.rows() != null) {
      out.objects("policy", policy.rows(), PolicyJson::writeRow);
    }
  }

  static PolicyDescription read(Node result) {
    return new PolicyDescription(
        new Rules(
            result.get("rules").string(),
            result.get("rulesExact").truth(),
            result.optional("rulesCost", Node::figure)),
        readTable(result.get("policyTable")),
        readMap(result.get("policyMap")),
        result.optional("policy", rows -> rows.list(PolicyJson::readRow)),
        result.listOrEmpty("queueMaps", QueueMapJson::read));
  }

  private static void writeRow(Output out, PolicyRow row) throws IOException {
    out.put("when", row.when());
    out.put("on", row.on());
    out.put("counts", row.counts().isEmpty() ? null : row.counts());
    out.put("stopped", row.stopped().isEmpty() ? null : row.stopped());
    out.put("order", row.order().isEmpty() ? null : row.order());
  }

  private static PolicyRow readRow(Node node) {
    return new PolicyRow(
        node.mapOrEmpty("when", PolicyJson::readObserved),
        strings(node.get("on")),
        node.mapOrEmpty("counts", Node::count),
        node.mapOrEmpty("stopped", phases -> phases.list(Node::count)),
        node.listOrEmpty("order", Node::string));
  }

  private static Object readObserved(Node node) {
    if (node.raw() instanceof Boolean truth) {
      return truth;
    } else if (node.raw() instanceof String status && !node.isNonFinite()) {
      return status;
    }
    double number = node.figure();
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }

  private static void writeTable(Output out, PolicyTable table) throws IOException {
    out.put("columns", table.columns());
    out.objects("rows", table.rows(), PolicyJson::writeTableRow);
    out.put("omittedRows", table.omittedRows());
  }

  private static PolicyTable readTable(Node node) {
    List<String> columns = strings(node.get("columns"));
    return new PolicyTable(
        columns,
        node.get("rows").list(row -> readTableRow(row, columns)),
        node.get("omittedRows").count());
  }

  private static void writeTableRow(Output out, PolicyTable.Row row) throws IOException {
    out.put("when", row.when());
    out.put("on", row.on());
    out.put("order", row.order().isEmpty() ? null : row.order());
    out.put("share", row.share());
  }

  private static PolicyTable.Row readTableRow(Node node, List<String> columns) {
    return new PolicyTable.Row(
        oneForEach(columns, "columns", node.get("when")),
        strings(node.get("on")),
        node.get("share").figure(),
        node.listOrEmpty("order", Node::string));
  }

  private static void writeMap(Output out, PolicyMap map) throws IOException {
    out.put("servers", map.servers());
    out.put("actions", map.actions());
    out.objects("rows", map.rows(), PolicyJson::writeMapRow);
    out.put("omittedRows", map.omittedRows());
  }

  private static PolicyMap readMap(Node node) {
    List<String> servers = strings(node.get("servers"));
    List<List<String>> actions = node.get("actions").list(PolicyJson::strings);
    return new PolicyMap(
        servers,
        actions,
        node.get("rows").list(row -> readMapRow(row, servers, actions.size())),
        node.get("omittedRows").count());
  }

  private static void writeMapRow(Output out, PolicyMap.Row row) throws IOException {
    out.put("statuses", row.statuses());
    out.objects("spans", row.spans(), PolicyJson::writeSpan);
  }

  private static PolicyMap.Row readMapRow(Node node, List<String> servers, int actions) {
    return new PolicyMap.Row(
        oneForEach(servers, "servers", node.get("statuses")),
        node.get("spans").list(span -> readSpan(span, actions)));
  }

  private static void writeSpan(Output out, PolicyMap.Span span) throws IOException {
    out.put("from", span.from());
    out.put("to", span.to());
    out.put("actions", span.actions());
    out.put("reached", span.reached());
  }

  private static PolicyMap.Span readSpan(Node node, int actions) {
    PolicyMap.Span span =
        new PolicyMap.Span(
            node.get("from").count(),
            node.get("to").count(),
            node.get("actions").list(Node::count),
            node.get("reached").truth());
    if (span.to() < span.from()) {
      throw node.get("to").expected("at least " + span.from());
    }
    if (span.actions().stream().anyMatch(each -> each >= actions)) {
      throw node.get("actions").error("expected positions in the map's " + actions + " actions");
    }
    return span;
  }

  private static List<String> oneForEach(List<String> heads, String what, Node node) {
    List<String> cells = strings(node);
    if (cells.size() != heads.size()) {
      throw node.error("expected one entry for each of the " + heads.size() + " " + what);
    }
    return cells;
  }

  private static List<String> strings(Node node) {
    return node.list(Node::string);
  }
}
