package dev.replan.formats.benchmark;

import dev.replan.formats.input.FaultList;
import dev.replan.formats.input.FileLimits;
import dev.replan.formats.input.Words;
import dev.replan.model.InputException;
import dev.replan.model.Limits;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The numbers of a benchmark file, line by line, without its comments and captions.
 *
 * @param jobs the number of jobs that its header declares
 * @param machines the number of machines that its header declares
 * @param flexibleHeader whether its header has the third number that Brandimarte's has
 * @param body the lines after the header
 */
record NumberLines(int jobs, int machines, boolean flexibleHeader, List<Line> body) {
    private static final int MOST_NUMBERS = 2 * FileLimits.MODES + 2 * Limits.OPERATIONS;
    private static final int LONGEST_WORD = 100;
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d*)?([eE][+-]?\\d+)?");
    private static final Set<String> CAPTIONS = Set.of("times", "machines", "processingtimes", "eof", "end", "");

    /** @param number its line in the file, from 1 */
    record Line(int number, double[] values) {}

    static NumberLines read(BufferedReader text) throws IOException {
        List<Line> lines = new ArrayList<>();
        long count = 0;
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            FileLimits.check(line.length(), 8L * MOST_NUMBERS, "characters in one line");
            double[] values = numbers(
                    line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#')), number, lines.isEmpty());
            if (values.length > 0) {
                count += values.length;
                FileLimits.check(count, MOST_NUMBERS, "numbers");
                lines.add(new Line(number, values));
            }
        }
        return withHeader(lines);
    }

    private static NumberLines withHeader(List<Line> lines) {
        if (lines.size() < 2) {
            throw new InputException(
                    "",
                    "it is not a shop in JSON, CSV or a benchmark layout; a benchmark begins with the numbers of jobs and machines, and then has a line for each job");
        }
        Line header = lines.get(0);
        boolean split = header.values().length == 1 && lines.get(1).values().length == 1;
        if (header.values().length == 1 && !split) {
            throw new InputException(
                    "line " + header.number(), "the header has one number; give the numbers of jobs and of machines");
        }
        double machines = split ? lines.get(1).values()[0] : header.values()[1];
        return new NumberLines(
                count(header.values()[0], Limits.OPERATIONS, "jobs", header),
                count(machines, Limits.MACHINES, "machines", header),
                header.values().length == 3,
                lines.subList(split ? 2 : 1, lines.size()));
    }

    private static int count(double value, int most, String things, Line header) {
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw new InputException(
                    "line " + header.number(),
                    "the header declares " + Words.number(value) + " " + things
                            + "; give a whole number from 1 to the limit of " + most);
        }
        return (int) value;
    }

    /** Before the header any words may stand. After it, only the captions that the layouts have. */
    private static double[] numbers(String line, int number, boolean beforeHeader) {
        DoubleStream.Builder values = DoubleStream.builder();
        StringTokenizer words = new StringTokenizer(line, " \t\f\u00A0\u001A");
        for (int count = 1; words.hasMoreTokens(); count++) {
            FileLimits.check(count, MOST_NUMBERS, "numbers");
            String word = words.nextToken();
            // The mean number of machines in a Brandimarte header is sometimes written with a comma.
            String spelled = beforeHeader && count == 3 ? word.replace(',', '.') : word;
            if (word.length() > LONGEST_WORD
                    || !NUMBER.matcher(spelled).matches()
                    || Double.isInfinite(Double.parseDouble(spelled))) {
                if (beforeHeader || CAPTIONS.contains(Words.key(line))) {
                    return new double[0];
                }
                boolean next = Words.key(line).startsWith("nbofjobs")
                        || Words.key(line).startsWith("instance");
                throw new InputException(
                        "line " + number,
                        next
                                ? "a second instance begins here; save each instance as a file of its own"
                                : FaultList.quote(word) + " is not a number; correct it, or begin a comment with #");
            }
            values.add(Double.parseDouble(spelled));
        }
        return values.build().toArray();
    }
}
