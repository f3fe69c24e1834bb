package dev.replan.api.strategy;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A way to make full plans. Register one as an OSGi service; of several with one name, the highest bundle version
 * serves.
 *
 * <p>{@link #solve} runs on a thread of its own, and may run for several shops at once. Nothing it offers is published
 * before the checker accepts it.
 */
@ConsumerType
public interface Strategy {
    /** The name by which users choose it, such as {@code igsa} or {@code rule:spt}. */
    String name();

    /** The parameters that users may set. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Offers ever better plans, and returns when it has no more to offer or the request's budget is spent. */
    void solve(Request request, Progress progress);
}
