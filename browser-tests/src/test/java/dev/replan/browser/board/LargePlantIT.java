package dev.replan.browser.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.browser.support.Board;
import dev.replan.browser.support.Chromium;
import dev.replan.browser.support.Service;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class LargePlantIT {
    private static final int ORDERS = 2000;
    private static final int STEPS = 8;
    private static final int MACHINES = 30;

    @Test
    void onlyWhatIsVisibleIsDrawn() throws IOException {
        Chromium.shared();
        Service service = Service.shared();
        service.admin()
                .call("PUT", "/shops/large?strategy=rule:spt&time=60s", plant())
                .expect(201);
        Board board = Board.signedIn(service.address(), service.admin(), "large");
        board.shows("of " + ORDERS);

        int opening = board.chart().drawn();
        assertThat(opening).isBetween(100, ORDERS * STEPS / 15);
        board.chart().press("+++");
        assertThat(board.chart().drawn()).isLessThan(opening / 2);

        board.click("By order");
        board.click("Fit");
        board.type("[type=search]", "J1999" + Keys.ENTER);
        board.showsIn(".panel h2", "J1999");
        board.type("[type=search]", "J");
        assertThat(board.chart().drawn()).isLessThan(40 * STEPS);
        assertThat(board.errors()).isEmpty();
        service.admin().call("DELETE", "/shops/large", "").expect(204);
    }

    private static String plant() {
        return "{'machines': [" + joined(MACHINES, machine -> "{'id': 'M" + machine + "'}") + "], 'orders': ["
                + joined(ORDERS, LargePlantIT::order) + "]}";
    }

    private static String order(int order) {
        String steps = joined(
                STEPS,
                step -> "{'id': 'O%d', 'modes': [{'machine': 'M%d', 'time': %d}]}"
                        .formatted(step, (order * 7 + step * 11) % MACHINES, 20 + (order + step * 13) % 40));
        return "{'id': 'J" + order + "', 'operations': [" + steps + "]}";
    }

    private static String joined(int count, Function<Integer, String> each) {
        return IntStream.range(0, count).boxed().map(each).collect(Collectors.joining(","));
    }
}
