package dev.replan.web.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.replan.api.live.Quote;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.Revision;
import dev.replan.model.InputException;
import dev.replan.model.plan.Plan;
import dev.replan.model.plan.Snapshot;
import dev.replan.web.http.Json;
import java.util.Map;
import java.util.stream.Stream;

/** A quote: the disturbance, and both answers with their plans and what they change. */
public final class QuoteJson {
    private static final Map<Quote.Choice, String> WORDS =
            Map.of(Quote.Choice.RIGHT_SHIFT, "rightshift", Quote.Choice.FULL, "full");

    private QuoteJson() {}

    public static ObjectNode of(Quote quote, Policy policy) {
        Times times = new Times(quote.snapshot().shop().clock());
        Quote.Option recommended = quote.option(quote.recommended());
        ObjectNode json = Json.object()
                .put("id", quote.id())
                .put("order", quote.order().id())
                .put("basedOn", quote.basedOn())
                .put("at", times.number(quote.snapshot().now()))
                .put("sigma", quote.sigma())
                .put("threshold", Times.plain(policy.threshold()))
                .put("recommended", WORDS.get(quote.recommended()))
                .put("reason", recommended.revision().reason());
        recommended.promised().ifPresent(end -> times.dated(json, "promised", end));
        ObjectNode options = json.putObject("options");
        for (Quote.Choice choice : Quote.Choice.values()) {
            options.set(WORDS.get(choice), option(times, quote, quote.option(choice)));
        }
        return json;
    }

    public static Quote.Choice choice(String word) {
        return Stream.of(Quote.Choice.values())
                .filter(choice -> word.equals(WORDS.get(choice)))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("option", "\"" + word + "\" is not an option; use rightshift or full"));
    }

    private static ObjectNode option(Times times, Quote quote, Quote.Option option) {
        Snapshot floor = quote.snapshot();
        Revision revision = option.revision();
        ObjectNode json = Json.object().put("strategy", revision.strategy());
        option.promised().ifPresent(end -> times.dated(json, "promised", end));
        new Completions(floor, revision.plan())
                .lateness(quote.order())
                .ifPresent(late -> json.put("late", times.number(late)));
        json.set("changes", ChangesJson.between(floor, floor.plan().orElse(Plan.EMPTY), revision.plan()));
        return json.set("plan", times.plan(Json.object(), revision, floor));
    }
}
