package dev.replan.formats.benchmark;

import dev.replan.model.Limits;
import java.util.ArrayList;
import java.util.List;

/** The ways in which the numbers after a benchmark's header can describe its jobs. */
enum Layout {
    /** For each job its number of operations, and for each of those its number of machines and their pairs. */
    BRANDIMARTE("Brandimarte", 1) {
        @Override
        List<List<Step>> read(NumberLines file, NumberCursor numbers) {
            List<List<Step>> jobs = new ArrayList<>();
            while (jobs.size() < file.jobs()) {
                List<Step> job = new ArrayList<>();
                for (int left = numbers.whole("a job's number of operations", 1, Limits.OPERATIONS); left > 0; left--) {
                    int count = numbers.whole("an operation's number of machines", 1, file.machines());
                    Step step = new Step(new int[count], new double[count]);
                    for (int mode = 0; mode < count; mode++) {
                        step.machines()[mode] = numbers.machine();
                        step.times()[mode] = numbers.time();
                    }
                    job.add(step);
                }
                jobs.add(job);
                if (file.body().size() == file.jobs()) {
                    numbers.expectLineEnd(jobs.size());
                }
            }
            return jobs;
        }
    },

    /** A matrix of times, then a matrix of machines. */
    TAILLARD("Taillard", 1) {
        @Override
        List<List<Step>> read(NumberLines file, NumberCursor numbers) {
            List<List<Step>> jobs = new ArrayList<>();
            while (jobs.size() < file.jobs()) {
                List<Step> job = new ArrayList<>();
                while (job.size() < file.machines()) {
                    job.add(Step.of(0, numbers.time()));
                }
                jobs.add(job);
                numbers.expectLineEnd(jobs.size());
                if (file.body().size() == file.jobs()) {
                    throw numbers.misfit("the matrix of machines is missing; add it after the times");
                }
            }
            for (int job = 0; job < jobs.size(); job++) {
                for (Step step : jobs.get(job)) {
                    step.machines()[0] = numbers.machine();
                }
                numbers.expectLineEnd(job + 1);
            }
            return jobs;
        }
    },

    /**
     * Pairs of machine and time. With a line for each job, jobs may differ in length and end in -1 -1. Otherwise each
     * has a pair for every machine.
     */
    OR_LIBRARY("OR-Library", 0) {
        @Override
        List<List<Step>> read(NumberLines file, NumberCursor numbers) {
            boolean lineEach = file.body().size() <= file.jobs() && (file.body().size() > 1 || file.jobs() == 1)
                    || file.body().stream().allMatch(line -> line.values()[line.values().length - 1] == -1);
            List<List<Step>> jobs = new ArrayList<>();
            while (jobs.size() < file.jobs()) {
                List<Step> job = new ArrayList<>();
                do {
                    int machine = numbers.machine();
                    if (lineEach && numbers.leftOnLine() == 0) {
                        throw numbers.misfit("machine " + machine + " has no time; give pairs of machine and time");
                    }
                    job.add(Step.of(machine, numbers.time()));
                } while (lineEach
                        ? numbers.leftOnLine() > 0 && !numbers.atClosingMark()
                        : job.size() < file.machines());
                while (numbers.atClosingMark()) {
                    numbers.next("-1");
                }
                jobs.add(job);
                if (lineEach) {
                    numbers.expectLineEnd(jobs.size());
                }
            }
            return jobs;
        }
    };

    private final String title;
    private final int usualFirstMachine;

    Layout(String title, int usualFirstMachine) {
        this.title = title;
        this.usualFirstMachine = usualFirstMachine;
    }

    /** An operation, with its machines numbered as the file numbers them. */
    record Step(int[] machines, double[] times) {
        static Step of(int machine, double time) {
            return new Step(new int[] {machine}, new double[] {time});
        }
    }

    /** The jobs; throws when the numbers do not fit this layout. */
    abstract List<List<Step>> read(NumberLines file, NumberCursor numbers);

    String title() {
        return title;
    }

    /** The number of the first machine, for a file that does not show it. */
    int usualFirstMachine() {
        return usualFirstMachine;
    }
}
