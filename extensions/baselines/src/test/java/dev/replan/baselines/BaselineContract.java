package dev.replan.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.api.encoding.Chromosome;
import dev.replan.api.encoding.Evaluator;
import dev.replan.api.strategy.Budget;
import dev.replan.api.strategy.Request;
import dev.replan.model.objective.Figures;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.problem.Problem;
import dev.replan.model.shop.Operation;
import dev.replan.model.shop.Order;
import dev.replan.model.shop.Shop;
import dev.replan.testkit.Offers;
import dev.replan.testkit.Shops;
import dev.replan.testkit.StrategyContract;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract, and that a baseline searches: it beats blind sampling with the same number of evaluations. */
abstract class BaselineContract extends StrategyContract {
    private static final int SIDE = 10;

    @Override
    protected long iterations() {
        return 400;
    }

    @Test
    void beatsRandomSampling() {
        Snapshot snapshot = Snapshot.of(jobShop());
        Request request =
                Request.builder(Problem.of(snapshot), Budget.ofIterations(4000)).build();
        Offers sampled = new Offers();
        SplittableRandom random = new SplittableRandom(1);
        Evaluator.run(request, sampled, evaluator -> {
            while (evaluator.used() < 1) {
                evaluator.evaluate(Chromosome.random(request.problem(), random));
            }
        });

        Offers searched = Offers.of(strategy(), request);

        assertThat(searched.moves()).isEqualTo(4000);
        assertThat(Figures.of(snapshot, searched.last().orElseThrow()).makespan())
                .isLessThan(Figures.of(snapshot, sampled.last().orElseThrow()).makespan());
    }

    private static Shop jobShop() {
        Random random = new Random(7);
        Order[] orders = new Order[SIDE + SIDE / 2];
        for (int job = 0; job < orders.length; job++) {
            List<Operation> route = IntStream.rangeClosed(1, SIDE)
                    .mapToObj(
                            machine -> Shops.operation("O" + machine, Shops.mode("M" + machine, random.nextInt(1, 99))))
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(route, random);
            orders[job] = Shops.order("J" + job, route.toArray(Operation[]::new));
        }
        return Shops.shop(SIDE, orders);
    }
}
