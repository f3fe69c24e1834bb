package dev.replan.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** A CP-SAT model whose every variable has its value in a known plan. A complete hint is the first solution. */
final class HintedModel {
    private static final int VARIABLES_BETWEEN_CHECKS = 512;

    private final CpModel program = new CpModel();
    private final BooleanSupplier stop;
    private final BoolVar always;
    private long[] hints = new long[VARIABLES_BETWEEN_CHECKS];

    /** Building a large model takes seconds. Once the signal is true, making a variable throws. */
    HintedModel(BooleanSupplier stop) {
        this.stop = stop;
        always = (BoolVar) program.trueLiteral();
        hints[always.getIndex()] = 1;
    }

    CpModel program() {
        return program;
    }

    /** The literal that is true in every solution. */
    Literal always() {
        return always;
    }

    IntVar integer(long least, long most, long hint) {
        IntVar variable = program.newIntVar(least, Math.max(least, most), "");
        remember(variable, hint);
        return variable;
    }

    BoolVar flag(boolean hint) {
        BoolVar variable = program.newBoolVar("");
        remember(variable, hint ? 1 : 0);
        return variable;
    }

    /** An expression's value in the known plan. */
    long hinted(LinearArgument argument) {
        LinearExpr expression = argument.build();
        long value = expression.getOffset();
        for (int term = 0; term < expression.numElements(); term++) {
            value += expression.getCoefficient(term) * hints[expression.getVariableIndex(term)];
        }
        return value;
    }

    private void remember(IntVar variable, long hint) {
        int index = variable.getIndex();
        if (index >= hints.length) {
            hints = Arrays.copyOf(hints, 2 * index);
        }
        hints[index] = hint;
        program.addHint(variable, hint);
        if (index % VARIABLES_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
            throw new CancellationException("the budget is spent");
        }
    }
}
