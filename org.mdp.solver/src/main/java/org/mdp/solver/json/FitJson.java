package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.LogSummary;
import org.mdp.solver.input.ObservedTimes;

/** Repair times and their fits, which inputs and results both hold. */
final class FitJson {
  private FitJson() {}

  static void writeTime(Output out, Coxian time) throws IOException {
    out.put("rates", time.rates());
    out.put("continue", time.continuation());
  }

  static Coxian readTime(Node node) {
    List<Double> rates = node.get("rates").list(Node::number);
    List<Double> continuation = node.listOrEmpty("continue", Node::number);
    return node.checked(() -> new Coxian(rates, continuation));
  }

  static void write(Output out, FittedTime fit) throws IOException {
    out.put("name", fit.name());
    out.put("source", fit.source());
    out.put("phases", fit.time().phases());
    writeTime(out, fit.time());
    out.put("mean", fit.time().mean());
    out.put("standardDeviation", fit.time().standardDeviation());
    out.put("observations", fit.observations());
    out.put("dataMean", fit.dataMean());
    out.put("dataStandardDeviation", fit.dataStandardDeviation());
    out.put("logLikelihood", fit.logLikelihood());
    out.put("distance", fit.distance());
    out.put("notes", fit.notes());
    out.objects("histogram", fit.histogram(), FitJson::writeBin);
    // Readers of format 1 pass over these keys, so they do not call for a newer format.
    out.put("warnings", fit.warnings().isEmpty() ? null : fit.warnings());
    out.put("open", fit.open() == 0 ? null : fit.open());
    out.object("log", fit.log(), FitJson::writeLog);
    out.object("observed", fit.observed(), FitJson::writeObserved);
  }

  static FittedTime read(Node node) {
    return new FittedTime(
        node.get("name").string(),
        node.get("source").string(),
        readTime(node),
        node.get("observations").count(),
        node.get("dataMean").figure(),
        node.get("dataStandardDeviation").figure(),
        node.get("logLikelihood").figure(),
        node.get("distance").figure(),
        node.get("histogram").list(FitJson::readBin),
        node.get("notes").list(Node::string),
        node.listOrEmpty("warnings", Node::string),
        node.orElse("open", Node::count, 0),
        node.optional("observed", FitJson::readObserved),
        node.optional("log", FitJson::readLog));
  }

  private static void writeObserved(Output out, ObservedTimes observed) throws IOException {
    out.put("times", observed.times());
    out.put("shares", observed.shares());
  }

  private static ObservedTimes readObserved(Node node) {
    List<Double> times = node.get("times").list(Node::number);
    List<Double> shares = node.get("shares").list(Node::number);
    return node.checked(() -> new ObservedTimes(times, shares));
  }

  private static void writeLog(Output out, LogSummary log) throws IOException {
    out.put("columns", log.columns());
    out.put("reading", log.reading());
    out.put("unit", log.unit());
    out.put("rowsUsed", log.rowsUsed());
    out.objects("leftOut", log.leftOut(), FitJson::writeLeftOut);
    out.object("period", log.period(), FitJson::writePeriod);
  }

  private static LogSummary readLog(Node node) {
    return new LogSummary(
        node.get("columns").list(Node::string),
        node.get("reading").string(),
        node.optional("unit", Node::string),
        node.get("rowsUsed").count(),
        node.listOrEmpty("leftOut", FitJson::readLeftOut),
        node.optional("period", FitJson::readPeriod));
  }

  private static void writeLeftOut(Output out, LogSummary.LeftOut leftOut) throws IOException {
    out.put("reason", leftOut.reason());
    out.put("rows", leftOut.rows());
    out.put("firstRows", leftOut.firstRows());
  }

  private static LogSummary.LeftOut readLeftOut(Node node) {
    return new LogSummary.LeftOut(
        node.get("reason").constant(LogSummary.Reason.values()),
        node.get("rows").count(),
        node.listOrEmpty("firstRows", Node::count));
  }

  private static void writePeriod(Output out, LogSummary.Period period) throws IOException {
    out.put("from", period.from());
    out.put("to", period.to());
    out.put("length", period.length());
    out.put("failures", period.failures());
    out.put("failureRate", period.failureRate());
    out.put("downtime", period.downtime());
  }

  private static LogSummary.Period readPeriod(Node node) {
    return new LogSummary.Period(
        node.get("from").string(),
        node.get("to").string(),
        node.get("length").figure(),
        node.get("failures").whole(),
        node.get("downtime").figure());
  }

  private static void writeBin(Output out, FittedTime.Bin bin) throws IOException {
    out.put("from", bin.from());
    out.put("to", bin.to());
    out.put("observed", bin.observed());
    out.put("fitted", bin.fitted());
  }

  private static FittedTime.Bin readBin(Node node) {
    return new FittedTime.Bin(
        node.get("from").figure(),
        node.get("to").figure(),
        node.get("observed").figure(),
        node.get("fitted").figure());
  }
}
