package dev.replan.shell;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.NotFoundException;
import dev.replan.api.live.UnavailableException;
import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.objective.Figures;
import dev.replan.model.shop.ShopClock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the commands share. Gogo prints what a command returns. */
final class Replies {
    static final String SCOPE = "osgi.command.scope=replan";
    static final String FUNCTION = "osgi.command.function=";

    private Replies() {}

    /** A refusal is an answer too, and needs no exception's name in front of it. */
    static String orRefusal(Supplier<String> command) {
        try {
            return command.get();
        } catch (InputException | NotFoundException | ConflictException | UnavailableException refused) {
            return "Refused: " + refused.getMessage();
        }
    }

    static String lines(Stream<String> lines, String whenEmpty) {
        String text = lines.collect(Collectors.joining(System.lineSeparator()));
        return text.isEmpty() ? whenEmpty : text;
    }

    static String describe(Revision revision, ShopClock clock) {
        Figures figures = revision.figures();
        return revision.plan().rows().size() + " operations by " + revision.strategy() + ", urgent lateness "
                + clock.describeDuration(figures.urgentLateness()) + ", tardiness "
                + clock.describeDuration(figures.tardiness()) + ", makespan "
                + clock.describeDuration(figures.makespan());
    }

    /** Reads names and values that alternate. The shell keeps {@code name=value} for its own variables. */
    static Map<String, String> settings(List<String> words) {
        if (words.size() % 2 != 0) {
            throw new InputException(
                    words.get(words.size() - 1), "it has no value; give names and values, as in: threshold 1.8");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        for (int word = 0; word < words.size(); word += 2) {
            settings.put(words.get(word), words.get(word + 1));
        }
        return settings;
    }
}
