package dev.replan.shell;

import dev.replan.api.format.Formats;
import dev.replan.api.schedule.Control;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import dev.replan.api.schedule.Revision;
import dev.replan.api.schedule.Scheduler;
import dev.replan.api.schedule.ShadowRecord;
import dev.replan.api.schedule.StrategyInfo;
import dev.replan.model.plan.Snapshot;
import dev.replan.model.shop.Shop;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands that need no live service. */
@Component(
        service = StrategyCommands.class,
        property = {
            Replies.SCOPE,
            Replies.FUNCTION + "strategies",
            Replies.FUNCTION + "resume",
            Replies.FUNCTION + "shadows",
            Replies.FUNCTION + "solve"
        })
public final class StrategyCommands {
    private final Scheduler scheduler;
    private final Formats formats;

    @Activate
    public StrategyCommands(@Reference Scheduler scheduler, @Reference Formats formats) {
        this.scheduler = scheduler;
        this.formats = formats;
    }

    public String strategies() {
        return Replies.lines(scheduler.strategies().stream().map(StrategyCommands::line), "No strategy is installed.");
    }

    public String resume(String strategy) {
        return Replies.orRefusal(() -> {
            scheduler.resume(strategy);
            return strategy + " will be asked again.";
        });
    }

    public String shadows(String shop) {
        return Replies.lines(
                scheduler.shadowRecords(shop).stream().map(StrategyCommands::line),
                "No strategy has run in the shadow for " + shop + ".");
    }

    /** Plans a file, to try a strategy or the host without touching a live shop. */
    public String solve(String file, String... settings) {
        return Replies.orRefusal(() -> {
            Policy policy = PolicyText.read(Policy.DEFAULT, Replies.settings(List.of(settings)));
            scheduler.validate(policy);
            Shop shop = formats.readShop(Path.of(file));
            Revision revision = scheduler.first(Snapshot.of(shop), policy, Control.NONE);
            return Replies.describe(revision, shop.clock());
        });
    }

    private static String line(StrategyInfo strategy) {
        return String.format(
                Locale.ROOT,
                "%-14s %s %s, %s, %d runs, %d failures%s",
                strategy.name(),
                strategy.bundle(),
                strategy.version(),
                strategy.suspended() ? "SUSPENDED" : "serving",
                strategy.runs(),
                strategy.failures(),
                strategy.lastFailure().map(failure -> "; last: " + failure).orElse(""));
    }

    private static String line(ShadowRecord shadow) {
        return String.format(
                Locale.ROOT,
                "%s against %s: %d won, %d tied, %d lost, %d failed, mean gain %.1f%%",
                shadow.candidate(),
                shadow.incumbent(),
                shadow.wins(),
                shadow.ties(),
                shadow.losses(),
                shadow.failures(),
                100 * shadow.meanGain());
    }
}
