package dev.replan.igsa.kernel;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Changeover times and costs between families, which count from 1; 0 is no family. */
public final class Changeovers {
    /** A shop without changeovers. */
    public static final Changeovers NONE = new Changeovers(0, 1, (machine, from, to) -> 0, (machine, from, to) -> 0);

    /** Beyond this many machine and family pairs, times are looked up one by one instead of tabulated. */
    private static final long TABLE_LIMIT = 1 << 21;

    /** The seconds that a changeover takes. */
    @FunctionalInterface
    public interface Times {
        long of(int machine, int from, int to);
    }

    /** What a changeover costs. */
    @FunctionalInterface
    public interface Costs {
        double of(int machine, int from, int to);
    }

    /** The number of families, counting 0. */
    public final int familyCount;

    private final int machineCount;
    private final Times times;
    private final Costs costs;
    private final long[] table;
    private final boolean takeTime;

    /** Tabulates the times for families {@code 0} up to but excluding {@code familyCount}. */
    public Changeovers(int machineCount, int familyCount, Times times, Costs costs) {
        this.familyCount = familyCount;
        this.machineCount = machineCount;
        this.times = times;
        this.costs = costs;
        long size = (long) machineCount * familyCount * familyCount;
        table = new long[size > TABLE_LIMIT ? 0 : (int) size];
        Arrays.setAll(
                table,
                cell -> times.of(
                        cell / familyCount / familyCount, cell / familyCount % familyCount, cell % familyCount));
        takeTime = size > TABLE_LIMIT || Arrays.stream(table).anyMatch(time -> time > 0);
    }

    /** Whether any changeover may take time. */
    public boolean takeTime() {
        return takeTime;
    }

    /** A number that divides every changeover time; 0 if they are all 0. */
    public long commonDivisor() {
        long divisor = table.length == 0 && takeTime ? 1 : 0;
        for (long time : table) {
            if (divisor == 0 ? time != 0 : time % divisor != 0) {
                divisor = BigInteger.valueOf(divisor)
                        .gcd(BigInteger.valueOf(time))
                        .longValue();
            }
        }
        return divisor;
    }

    /** The same changeovers with every time converted. */
    public Changeovers convert(LongUnaryOperator conversion) {
        return takeTime
                ? new Changeovers(
                        machineCount,
                        familyCount,
                        (machine, from, to) -> conversion.applyAsLong(time(machine, from, to)),
                        costs)
                : this;
    }

    public long time(int machine, int from, int to) {
        if (!takeTime) {
            return 0;
        }
        return table.length == 0
                ? times.of(machine, from, to)
                : table[(machine * familyCount + from) * familyCount + to];
    }

    public double cost(int machine, int from, int to) {
        return costs.of(machine, from, to);
    }
}
