package dev.replan.cpsat;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.List;

/** A sum with fractional weights, which is scaled to the whole numbers that CP-SAT needs. */
final class Sum {
    /** Well within the range in which both a long and a double are exact. */
    private static final double MOST_TOTAL = 1e15;

    private static final double PRECISION = 1e6;

    private record Term(LinearArgument value, double weight, long most) {}

    private final List<Term> terms = new ArrayList<>();

    /** Adds a value that lies between 0 and {@code most}. */
    Sum add(LinearArgument value, double weight, long most) {
        if (weight != 0) {
            terms.add(new Term(value, weight, most));
        }
        return this;
    }

    Sum add(Sum other, double weight) {
        other.terms.forEach(term -> add(term.value(), weight * term.weight(), term.most()));
        return this;
    }

    /** What the weights are multiplied by: the least power of ten that makes them whole, or precise enough. */
    double scale() {
        double total = 0;
        double lightest = Double.MAX_VALUE;
        for (Term term : terms) {
            total += Math.abs(term.weight()) * Math.max(1, term.most());
            lightest = Math.min(lightest, Math.abs(term.weight()));
        }
        double scale = 1;
        while (!wholeAt(scale) && lightest * scale < PRECISION) {
            scale *= 10;
        }
        return Math.min(scale, MOST_TOTAL / Math.max(total, Double.MIN_NORMAL));
    }

    /** The scaled sum. Weights are rounded down, so that a bound on it is one on the true sum. */
    LinearExpr scaled() {
        double scale = scale();
        LinearExprBuilder sum = LinearExpr.newBuilder();
        terms.forEach(term -> sum.addTerm(term.value(), (long) Math.floor(term.weight() * scale + 1 / PRECISION)));
        return sum.build();
    }

    private boolean wholeAt(double scale) {
        return terms.stream()
                .mapToDouble(term -> term.weight() * scale)
                .allMatch(weight -> Math.abs(weight - Math.rint(weight)) <= Math.abs(weight) * 1e-12);
    }
}
