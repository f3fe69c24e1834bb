package dev.replan.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import dev.replan.model.problem.Option;
import dev.replan.model.problem.Task;

/**
 * One task on one of its machines.
 *
 * @param chosen the θ of the paper's model: whether the task runs here
 * @param start when processing begins, on the machine's clock
 * @param known whether the known plan has it here
 */
record Alternative(
        Task task, Option option, Literal chosen, Clock clock, IntVar start, boolean known, Scope.Side side) {}
