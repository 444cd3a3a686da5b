package org.mdp.solver.json;

import java.io.IOException;
import java.util.List;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;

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
        node.get("notes").list(Node::string));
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
