package dev.replan.web.http;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What one client may ask of the service.
 *
 * @param shopBytes the largest shop
 * @param bodyBytes the largest body of any other request
 * @param requestsPerSecond for each token; a burst may be twice as large
 * @param pageSize the most events or revisions in one answer
 * @param streams the most event streams open at once
 */
public record HttpLimits(int shopBytes, int bodyBytes, int requestsPerSecond, int pageSize, int streams) {
    public static final String PREFIX = "replan.web.";
    private static final Logger LOG = LoggerFactory.getLogger(HttpLimits.class);
    private static final int MEGABYTE = 1 << 20;

    /** Reads the {@code replan.web.*} settings; one that is not set, or cannot be used, has its default. */
    public static HttpLimits from(Function<String, @Nullable String> settings) {
        return new HttpLimits(
                setting(settings, "maxShopBytes", 64 * MEGABYTE),
                setting(settings, "maxBodyBytes", 8 * MEGABYTE),
                setting(settings, "requestsPerSecond", 10_000),
                setting(settings, "maxPageSize", 10_000),
                setting(settings, "maxStreams", 1000));
    }

    private static int setting(Function<String, @Nullable String> settings, String name, int fallback) {
        String value = settings.apply(PREFIX + name);
        if (value == null) {
            return fallback;
        }
        if (!value.strip().matches("[1-9]\\d{0,8}")) {
            LOG.warn(
                    "{}{}: \"{}\" cannot be used, so it stays {}; give a whole number from 1 to 999999999",
                    PREFIX,
                    name,
                    value,
                    fallback);
            return fallback;
        }
        return Integer.parseInt(value.strip());
    }
}
