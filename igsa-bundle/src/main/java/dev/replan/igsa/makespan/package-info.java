/** The search for the shortest plan: tabu search on the disjunctive graph, inside a small genetic algorithm. */
@NullMarked
package dev.replan.igsa.makespan;

import org.jspecify.annotations.NullMarked;
