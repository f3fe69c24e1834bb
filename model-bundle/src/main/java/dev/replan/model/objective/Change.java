package dev.replan.model.objective;

import dev.replan.model.plan.Assignment;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import java.util.ArrayList;
import java.util.List;

/**
 * How far a plan is from the plan in force, over the work that has not begun and that both have.
 *
 * @param moved the operations whose machine or start differs
 * @param machineChanges the operations whose machine differs
 * @param startShift the sum of the differences in start, in seconds
 */
public record Change(int moved, int machineChanges, long startShift) {
    public static final Change NONE = new Change(0, 0, 0);

    public static Change of(Snapshot snapshot, Plan plan) {
        int machineChanges = 0;
        long startShift = 0;
        List<Move> moves = moves(snapshot, plan);
        for (Move move : moves) {
            machineChanges += move.changesMachine() ? 1 : 0;
            startShift += Math.abs(move.after().start() - move.before().start());
        }
        return new Change(moves.size(), machineChanges, startShift);
    }

    /** Each operation that moved, in the order of the new plan. */
    public static List<Move> moves(Snapshot snapshot, Plan plan) {
        Plan inForce = snapshot.plan().orElse(Plan.EMPTY);
        List<Move> moves = new ArrayList<>();
        for (Assignment row : snapshot.notBegun(plan)) {
            inForce.lastRow(row.task())
                    .filter(before ->
                            before.start() != row.start() || !before.machine().equals(row.machine()))
                    .ifPresent(before -> moves.add(new Move(before, row)));
        }
        return moves;
    }

    /** One operation's row in the plan in force and in the new plan. */
    public record Move(Assignment before, Assignment after) {
        public boolean changesMachine() {
            return !before.machine().equals(after.machine());
        }
    }
}
