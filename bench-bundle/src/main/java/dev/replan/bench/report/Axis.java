package dev.replan.bench.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A plot's axis: round ticks that span some values, evenly or by powers of ten. */
final class Axis {
    private static final int TICKS = 5;

    private final boolean logarithmic;
    private final double step;
    private final long first;
    private final long last;

    Axis(DoubleSummaryStatistics values, boolean logarithmic) {
        this.logarithmic = logarithmic;
        double least = values.getCount() == 0 ? 0 : scale(values.getMin());
        double most = values.getCount() == 0 ? 1 : scale(values.getMax());
        step = logarithmic ? 1 : round(most > least ? (most - least) / TICKS : 1);
        first = (long) Math.floor(least / step);
        last = Math.max(first + 1, (long) Math.ceil(most / step));
    }

    double[] ticks() {
        return LongStream.rangeClosed(first, last)
                .mapToDouble(tick -> logarithmic ? Math.pow(10, (double) tick) : tick * step)
                .toArray();
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    double share(double value) {
        return (scale(value) / step - first) / (last - first);
    }

    private double scale(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    /** The next of 1, 2, 5, 10, 20 and so on. */
    private static double round(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return DoubleStream.of(power, 2 * power, 5 * power)
                .filter(candidate -> candidate >= rough)
                .findFirst()
                .orElse(10 * power);
    }
}
