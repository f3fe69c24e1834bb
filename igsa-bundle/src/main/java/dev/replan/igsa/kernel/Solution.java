package dev.replan.igsa.kernel;

/** The tasks of each machine in order, with their score. Threads share solutions, so nobody writes the arrays. */
public final class Solution {
    private final int[][] sequences;
    private final Score score;

    /** Takes over the arrays. */
    public Solution(int[][] sequences, Score score) {
        this.sequences = sequences;
        this.score = score;
    }

    public int[][] sequences() {
        return sequences;
    }

    public Score score() {
        return score;
    }

    public boolean isBetterThan(Solution other) {
        return score.compareTo(other.score) < 0;
    }
}
