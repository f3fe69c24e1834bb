package dev.replan.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.replan.model.problem.Problem;
import dev.replan.model.problem.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Constraint (c) of section 3.1: a machine does one thing at a time. Where changeovers depend on the order of work, a
 * circuit through the machine's tasks carries their times and costs.
 */
final class MachineConstraints {
    private static final int DEPOT = 0;

    /** The machine as some work leaves it. */
    private record State(LinearExpr free, int family) {}

    private final HintedModel model;
    private final Grid grid;
    private final Problem problem;
    private final int machine;
    private final Sum cost;
    private final List<Alternative> candidates = new ArrayList<>();
    private final List<Alternative> later = new ArrayList<>();
    private State before;

    /** The alternatives are in the order of the known plan. Changeover costs are added to the sum. */
    MachineConstraints(HintedModel model, Grid grid, Problem problem, List<Alternative> alternatives, Sum cost) {
        this.model = model;
        this.grid = grid;
        this.problem = problem;
        this.cost = cost;
        machine = alternatives.get(0).option().machine();
        Station station = problem.stations().get(machine);
        before =
                new State(LinearExpr.constant(alternatives.get(0).clock().workedBy(station.ready())), station.family());
        for (Alternative alternative : alternatives) {
            switch (alternative.side()) {
                case BEFORE -> before = after(alternative);
                case WITHIN -> candidates.add(alternative);
                case AFTER -> later.add(alternative);
            }
        }
    }

    void add(boolean costCounts) {
        addNoOverlap();
        if (!candidates.isEmpty() && hasChangeovers(costCounts)) {
            addCircuit();
        } else if (!later.isEmpty()) {
            follow(before, later.get(0), model.always());
            candidates.forEach(candidate -> follow(after(candidate), later.get(0), candidate.chosen()));
        }
        for (int next = 1; next < later.size(); next++) {
            follow(after(later.get(next - 1)), later.get(next), model.always());
        }
    }

    private void addNoOverlap() {
        List<IntervalVar> intervals = new ArrayList<>();
        for (Alternative candidate : candidates) {
            long fixture = grid.ticks(candidate.option().fixture());
            LinearExpr setupStart = LinearExpr.affine(candidate.start(), 1, -fixture);
            long length = fixture + grid.ticks(candidate.option().processing());
            intervals.add(model.program().newOptionalFixedSizeIntervalVar(setupStart, length, candidate.chosen(), ""));
            model.program().addGreaterOrEqual(setupStart, before.free()).onlyEnforceIf(candidate.chosen());
        }
        model.program().addNoOverlap(intervals);
    }

    /** Whether any changeover around its candidates takes time or, where that counts, costs. */
    private boolean hasChangeovers(boolean costCounts) {
        Set<Integer> families = Stream.concat(
                        candidates.stream(), later.stream().limit(1))
                .map(each -> each.task().family())
                .collect(Collectors.toCollection(HashSet::new));
        families.add(before.family());
        return families.stream()
                .anyMatch(from -> families.stream()
                        .anyMatch(to -> problem.changeover(machine, from, to) > 0
                                || (costCounts && problem.changeoverCost(machine, from, to) > 0)));
    }

    /** Node n is the nth candidate. The depot stands for the work before the scope, and for the work after it. */
    private void addCircuit() {
        CircuitConstraint circuit = model.program().addCircuit();
        int[] knownNext = knownFollowers();
        for (int from = DEPOT; from <= candidates.size(); from++) {
            State state = from == DEPOT ? before : after(candidates.get(from - 1));
            for (int to = DEPOT; to <= candidates.size(); to++) {
                if (to == from && to != DEPOT) {
                    circuit.addArc(from, to, candidates.get(to - 1).chosen().not());
                    continue;
                }
                BoolVar arc = model.flag(to == knownNext[from]);
                circuit.addArc(from, to, arc);
                if (to != DEPOT || !later.isEmpty()) {
                    Alternative next = to == DEPOT ? later.get(0) : candidates.get(to - 1);
                    follow(state, next, arc);
                    cost.add(
                            arc,
                            problem.changeoverCost(
                                    machine, state.family(), next.task().family()),
                            1);
                }
                if (to == from) {
                    // Without this, the candidates could form a circuit of their own that skips the depot.
                    candidates.forEach(candidate -> model.program()
                            .addImplication(arc, candidate.chosen().not()));
                }
            }
        }
    }

    /** For each node, the next in the known plan, or -1 when that does not visit it. */
    private int[] knownFollowers() {
        int[] next = new int[candidates.size() + 1];
        Arrays.fill(next, -1);
        int last = DEPOT;
        for (int node = 1; node <= candidates.size(); node++) {
            if (candidates.get(node - 1).known()) {
                next[last] = node;
                last = node;
            }
        }
        next[last] = DEPOT;
        return next;
    }

    private void follow(State state, Alternative next, Literal condition) {
        long setup = next.option().fixture()
                + problem.changeover(machine, state.family(), next.task().family());
        model.program()
                .addGreaterOrEqual(LinearExpr.affine(next.start(), 1, -grid.ticks(setup)), state.free())
                .onlyEnforceIf(condition);
    }

    private State after(Alternative done) {
        return new State(
                LinearExpr.affine(done.start(), 1, grid.ticks(done.option().processing())),
                done.task().family());
    }
}
