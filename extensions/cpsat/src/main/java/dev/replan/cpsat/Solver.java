package dev.replan.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT within the budget. It solves on a thread of its own, because native code polls no stop signal. */
final class Solver {
    private static final double DETERMINISTIC_SECONDS_PER_ITERATION = 1e-5;
    private static final double LONG_LOAD_SECONDS = 0.2;
    /** What a solve counts for however quick it is, so that a budget of iterations always ends. */
    private static final long LEAST_ITERATIONS = 100;

    private static final long POLL_MILLIS = 3;
    /** How long a stopped solver is waited for. After that it winds down unheard. */
    private static final long GRACE_NANOS = Duration.ofMillis(25).toNanos();

    /** How a solve ended. The bound is on the model's objective. */
    record Result(boolean optimal, OptionalDouble bound) {}

    private static final Result UNKNOWN = new Result(false, OptionalDouble.empty());

    private final Request request;
    private final Budget budget;
    private final Incumbent incumbent;
    private long iterations;
    private long branches;

    Solver(Request request, Budget budget, Incumbent incumbent) {
        this.incumbent = incumbent;
        this.request = request;
        this.budget = budget;
    }

    boolean spent() {
        return budget.isSpent(iterations);
    }

    long branches() {
        return branches;
    }

    /** What is left of the budget, in real or in deterministic time. */
    double secondsLeft() {
        return budget.iterations().isPresent()
                ? (budget.iterations().getAsLong() - iterations) * DETERMINISTIC_SECONDS_PER_ITERATION
                : budget.remaining().toNanos() / 1e9;
    }

    /** Searches for so long, or for so much deterministic time if that ends first, and proposes each solution. */
    Result solve(ShopModel model, double seconds, double effort) {
        if (model.loadSeconds() > Math.max(secondsLeft(), LONG_LOAD_SECONDS)) {
            // CP-SAT cannot be stopped while it reads a model, and would go on using a core after the decision.
            throw new CancellationException("the model cannot be read in the time that is left");
        }
        CpSolver solver = new CpSolver();
        configure(solver.getParameters(), model.isWhole(), Math.max(0, seconds), effort);
        Proposer proposer = new Proposer(model, incumbent);
        FutureTask<CpSolverStatus> search = new FutureTask<>(() -> solver.solve(model.program(), proposer));
        Thread thread = new Thread(search, "replan-cpsat");
        thread.setDaemon(true);
        thread.start();
        CpSolverStatus status = await(search, solver);
        proposer.rethrowFailure();
        if (status == null) {
            return UNKNOWN;
        }
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        }
        iterations += LEAST_ITERATIONS
                + (long) Math.ceil(solver.response().getDeterministicTime() / DETERMINISTIC_SECONDS_PER_ITERATION);
        branches += solver.numBranches();
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE
                ? new Result(status == CpSolverStatus.OPTIMAL, OptionalDouble.of(solver.bestObjectiveBound()))
                : UNKNOWN;
    }

    private void configure(SatParameters.Builder parameters, boolean whole, double seconds, double effort) {
        parameters.setRandomSeed(Long.hashCode(request.seed() + iterations) & Integer.MAX_VALUE);
        // Its own handler would keep Ctrl-C from the JVM.
        parameters.setCatchSigintSignal(false);
        // Within seconds, probing, symmetry and the linear relaxation cost a scheduling model more than they give.
        parameters
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setLinearizationLevel(0)
                .setMaxPresolveIterations(1)
                .setCpModelPresolve(whole);
        int workers = CpSatStrategy.WORKERS.wholeIn(request);
        if (budget.iterations().isPresent()) {
            parameters.setNumWorkers(1).setMaxDeterministicTime(Math.min(seconds, effort));
        } else {
            parameters
                    .setNumWorkers(workers == 0 ? request.threads() : workers)
                    .setMaxTimeInSeconds(seconds)
                    .setMaxDeterministicTime(effort);
        }
    }

    /** The status, or null when the solver was stopped and has not ended in time. */
    private @Nullable CpSolverStatus await(FutureTask<CpSolverStatus> search, CpSolver solver) {
        try {
            while (!spent()) {
                CpSolverStatus status = poll(search);
                if (status != null) {
                    return status;
                }
            }
            long stopped = System.nanoTime();
            CpSolverStatus status = null;
            while (status == null && System.nanoTime() - stopped < GRACE_NANOS) {
                solver.stopSearch();
                status = poll(search);
            }
            return status;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the search was interrupted");
        } finally {
            if (!search.isDone()) {
                keepStopping(search, solver);
            }
        }
    }

    /** A stop is lost on a solver that is still reading its model, so it is repeated until the solver ends. */
    private static void keepStopping(FutureTask<CpSolverStatus> search, CpSolver solver) {
        Thread stopper = new Thread(
                () -> {
                    while (!search.isDone()) {
                        solver.stopSearch();
                        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
                    }
                },
                "replan-cpsat-stop");
        stopper.setDaemon(true);
        stopper.start();
    }

    private static @Nullable CpSolverStatus poll(FutureTask<CpSolverStatus> search) throws InterruptedException {
        try {
            return search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            return null;
        } catch (ExecutionException failure) {
            throw new IllegalStateException("CP-SAT failed: " + failure.getCause(), failure.getCause());
        }
    }
}
