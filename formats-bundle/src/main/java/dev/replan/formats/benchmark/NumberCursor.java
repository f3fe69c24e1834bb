package dev.replan.formats.benchmark;

import dev.replan.formats.input.Words;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import dev.replan.model.shop.ShopClock;
import java.util.List;

/** Reads through the numbers of some lines, and says where they do not fit a layout. */
final class NumberCursor {
    private final List<NumberLines.Line> lines;
    private final int machines;
    private int line;
    private int position;
    private int taken;

    NumberCursor(List<NumberLines.Line> lines, int machines) {
        this.lines = lines;
        this.machines = machines;
    }

    /** How many numbers have been read. */
    int taken() {
        return taken;
    }

    /** How many numbers are left on the line of the last one read. */
    int leftOnLine() {
        return lines.isEmpty() ? 0 : lines.get(line).values().length - position;
    }

    /** Whether the line goes on with the -1 that closes a job. */
    boolean atClosingMark() {
        return leftOnLine() > 0 && lines.get(line).values()[position] == -1;
    }

    double next(String what) {
        if (leftOnLine() == 0) {
            if (line + 1 >= lines.size()) {
                throw misfit("the file ends where " + what + " should follow; complete it, or correct the header");
            }
            line++;
            position = 0;
        }
        taken++;
        return lines.get(line).values()[position++];
    }

    int whole(String what, int least, int most) {
        double value = next(what);
        if (value < least || value > most || value != Math.rint(value)) {
            throw misfit(Words.number(value) + " stands where " + what + " should; give a whole number from " + least
                    + " to " + most);
        }
        return (int) value;
    }

    int machine() {
        return whole("a machine's number", 0, machines);
    }

    double time() {
        double value = next("a processing time");
        if (value < 0 || value * ShopClock.DEFAULT.unit().seconds() > Limits.HORIZON) {
            throw misfit(
                    Words.number(value) + " stands where a processing time should; give one from 0 to the limit of "
                            + Limits.HORIZON_YEARS + " years");
        }
        return value;
    }

    void expectLineEnd(int job) {
        if (leftOnLine() > 0) {
            throw misfit(
                    "job " + job + " is complete here, but its line goes on; correct its counts, or remove the rest");
        }
    }

    void expectEnd() {
        if (leftOnLine() > 0 || line + 1 < lines.size()) {
            throw misfit(Words.number(next("more")) + " follows the last job; remove the rest, or correct the header");
        }
    }

    InputException misfit(String message) {
        return new InputException(
                lines.isEmpty() ? "" : "line " + lines.get(line).number() + ", number " + position, message);
    }
}
