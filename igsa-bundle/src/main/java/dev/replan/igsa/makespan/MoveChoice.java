package dev.replan.igsa.makespan;

import dev.replan.igsa.kernel.RandomSource;

/** Keeps the best allowed move of those offered or, as long as all are tabu, a random one. */
final class MoveChoice {
    int option;
    int place;
    /** No move that is ranked above this can be chosen any more. */
    int limit;

    private final TabuMemory memory;
    private final RandomSource random;
    private int record;
    private int ties;
    private int forbidden;

    MoveChoice(TabuMemory memory, RandomSource random) {
        this.memory = memory;
        this.random = random;
    }

    /** Starts a choice in which a tabu move is allowed if it promises to beat the record. */
    void begin(int recordLength) {
        record = recordLength;
        limit = Integer.MAX_VALUE;
        ties = 0;
        forbidden = 0;
    }

    boolean isEmpty() {
        return ties == 0 && forbidden == 0;
    }

    /** Offers a move with its estimated length, and the rank by which it competes. */
    void offer(int offeredOption, int offeredPlace, int estimate, int rank) {
        if (rank > limit) {
            return;
        }
        int rivals;
        if (estimate >= record && memory.forbids(offeredOption, offeredPlace)) {
            if (ties > 0) {
                return;
            }
            rivals = ++forbidden;
        } else {
            ties = rank < limit ? 1 : ties + 1;
            limit = rank;
            rivals = ties;
        }
        if (rivals == 1 || random.nextInt(rivals) == 0) {
            option = offeredOption;
            place = offeredPlace;
        }
    }
}
