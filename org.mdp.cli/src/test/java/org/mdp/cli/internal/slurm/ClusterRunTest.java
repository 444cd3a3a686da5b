package org.mdp.cli.internal.slurm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mdp.cli.internal.slurm.FakeScheduler.SOLVES;
import static org.mdp.cli.internal.slurm.FakeScheduler.diesAt;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.slurm.Packing.JobArray;
import org.mdp.cli.internal.slurm.Scheduler.Cluster;
import org.mdp.cli.internal.slurm.Scheduler.Resources;
import org.mdp.cli.internal.slurm.Scheduler.TaskStatus;
import org.mdp.cli.internal.work.PointKey;
import org.mdp.cli.internal.work.WorkFolder;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.study.StudyRunner;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;

class ClusterRunTest {
  private static final Study STUDY = study(IntStream.rangeClosed(1, 12));
  private static final String THIRD = "\"machines\": 3,";

  @TempDir Path folder;
  private final FakeScheduler slurm = new FakeScheduler();
  private final AtomicBoolean stop = new AtomicBoolean();
  private final SolveOptions options =
      SolveOptions.defaults().withPolicyRows(true).withTolerance(1e-8).withCancellation(stop::get);

  @Test
  void givesWhatALocalRunDoesAndSubmitsNothingTheSecondTime() {
    String local = timeless(Solver.solve(STUDY, options, point -> {}));
    assertThat(timeless(run(STUDY))).isEqualTo(local);
    assertThat(timeless(run(STUDY))).isEqualTo(local);
    assertThat(slurm.statuses).hasSize(2);
    assertThat(slurm.cancelled).isEmpty();
  }

  @Test
  void aTaskThatSlurmForgetsIsSubmittedAgain() {
    slurm.fate =
        (points, granted) ->
            (slurm.requests.size() == 1 ? diesAt(THIRD, "") : SOLVES).run(points, granted);
    assertThat(run(STUDY).results()).hasSize(12);
    assertThat(slurm.requests).extracting(Resources::megabytes).containsExactly(1024L, 1024L);
  }

  @Test
  void aPointThatAlwaysKillsItsTaskIsGivenUpAndTheRestIsKept() {
    slurm.fate = diesAt(THIRD, "FAILED");
    ModelResult result = run(STUDY);
    assertThat(result.results()).hasSize(11);
    assertThat(result.failures())
        .extracting(Failure::kind, Failure::parameters)
        .containsExactly(tuple(Failure.Kind.CANCELLED, Map.of("n", 3.0)));
    assertThat(slurm.requests).hasSize(Retries.MOST_FAILURES);
    slurm.fate = SOLVES;
    assertThat(run(STUDY).results()).hasSize(12);
  }

  @Test
  void aPointThatRunsOutOfMemoryGetsMoreUpToTheLargestNode() {
    slurm.fate = diesAt(THIRD, "OUT_OF_MEMORY");
    assertThat(run(study(IntStream.of(3))).failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.TOO_LARGE);
    assertThat(slurm.requests)
        .extracting(Resources::megabytes)
        .containsExactly(1024L, 4096L, 8000L);
  }

  @Test
  void soDoesOneThatTheSolverRefuses() {
    slurm.fate =
        (points, granted) ->
            SOLVES.run(points, granted.megabytes() > 1024 ? granted : new Resources(1, 1));
    assertThat(run(study(IntStream.of(3))).results()).hasSize(1);
    assertThat(slurm.requests).hasSize(2);
  }

  @Test
  void tasksThatNeverStartAreTriedAFewTimes() {
    slurm.fate = (points, granted) -> "FAILED";
    assertThat(run(STUDY).failures()).hasSize(12);
    assertThat(slurm.requests).hasSize(Retries.MOST_FAILURES);
  }

  @Test
  void aPointLargerThanEveryNodeIsNotSubmitted() {
    slurm.cluster = new Cluster(List.of(new Resources(1, 500)), 10);
    ModelResult result = run(study(IntStream.of(2, 10_000_000)));
    assertThat(result.results()).hasSize(1);
    assertThat(result.failures()).extracting(Failure::kind).containsExactly(Failure.Kind.TOO_LARGE);
    assertThat(slurm.requests).containsExactly(new Resources(1, 500));
  }

  @Test
  void stoppingCancelsOurJobAndKeepsWhatIsFinished() {
    slurm.fate =
        (points, granted) -> {
          stop.set(true);
          return diesAt(THIRD, "RUNNING").run(points, granted);
        };
    assertThat(run(STUDY).results()).hasSize(8);
    assertThat(slurm.cancelled).containsExactly("1");
  }

  @Test
  void whatAKilledCommandLeftInTheQueueIsCancelled() {
    slurm.statuses.add(new TaskStatus("77", 0, "PENDING", "Priority"));
    assertThat(run(STUDY).results()).hasSize(12);
    assertThat(slurm.cancelled).containsExactly("77");
  }

  @Test
  void aLimitOnQueuedJobsMakesTheTasksFewerAndARefusalIsAnError() {
    slurm.mostTasks = 0;
    assertThatThrownBy(() -> run(STUDY)).isInstanceOf(Refusal.class).hasMessageContaining("QOSMax");
    slurm.mostTasks = 1;
    assertThat(run(STUDY).results()).hasSize(12);
  }

  @Test
  void tasksHoldEqualWorkWithinTheArrayLimit() {
    List<PendingPoint> points =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(n -> new PendingPoint(n, new PointKey(0, n), input(50 * n), options))
            .toList();
    Cluster hundred = new Cluster(Collections.nCopies(100, new Resources(32, 64_000)), 20);
    List<JobArray> arrays = Packing.of(points, hundred, 1);
    assertThat(arrays).hasSize(1);
    List<List<PendingPoint>> tasks = arrays.get(0).tasks();
    assertThat(tasks).hasSize(20).flatMap(task -> task).isEqualTo(points);
    double share = points.stream().mapToDouble(point -> point.seconds).sum() / 20;
    assertThat(tasks)
        .allSatisfy(
            task ->
                assertThat(task.stream().mapToDouble(point -> point.seconds).sum())
                    .isBetween(0.9 * share, 1.1 * share));
  }

  @Test
  void theOptionsForSbatchAreSplitLikeAShellsButStayText() {
    SbatchOptions given =
        SbatchOptions.parse(List.of("-p long --comment='a  b'\"$(c)\"", "--mem 2G"));
    assertThat(given.words()).containsExactly("-p", "long", "--comment=a  b$(c)", "--mem", "2G");
    assertThat(given.partition()).hasValue("long");
    assertThat(given.setsMemory()).isTrue();
  }

  private ModelResult run(Study study) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
    try (WorkFolder work = WorkFolder.open(folder)) {
      work.readEarlierRuns();
      ClusterRun run = new ClusterRun(study, options, work, console);
      run.solveOn(slurm, 4);
      return new StudyRunner(study, options, point -> {}, Solver::solve, Solver::size).run(run);
    }
  }

  private static Study study(IntStream machines) {
    return new Study(
        "M", List.of("n"), machines.<Study.Point>mapToObj(n -> new Study.Ready(input(n))).toList());
  }

  private static SolverInput input(int machines) {
    Server server = Server.single("técnico", Coxian.erlang(2, 8), new ServerCosts(10, 1, 0));
    Shop shop = new Shop(machines, 1, 0.3, List.of(server), new ShopCosts(200, 10, 0));
    return new SolverInput(
        "M",
        Map.of("n", 1.0 * machines),
        List.of("n"),
        shop,
        List.of(Task.full("full")),
        List.of());
  }

  private static String timeless(ModelResult result) {
    return ResultJson.write(result).replaceAll("\"seconds\": [^,]+", "");
  }
}
