package dev.replan.cpsat;

import com.google.ortools.sat.CpSolverSolutionCallback;
import org.jspecify.annotations.Nullable;

/** Turns each solution into a plan, on CP-SAT's thread. */
final class Proposer extends CpSolverSolutionCallback {
    private final ShopModel model;
    private final Incumbent incumbent;
    private volatile @Nullable Throwable failure;

    Proposer(ShopModel model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
    }

    @Override
    public void onSolutionCallback() {
        try {
            incumbent.propose(model.plan(this::value));
        } catch (Throwable thrown) {
            // Anything thrown back into native code aborts the JVM.
            failure = thrown;
            stopSearch();
        }
    }

    void rethrowFailure() {
        if (failure != null) {
            throw new IllegalStateException("a solution of CP-SAT could not be read: " + failure, failure);
        }
    }
}
