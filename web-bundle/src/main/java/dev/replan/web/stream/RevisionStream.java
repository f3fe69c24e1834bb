package dev.replan.web.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.OptionalLong;
import java.util.SortedMap;

/**
 * One client's stream of a shop's revisions. It holds a number and no queue: what a slow client has missed is read
 * from the history once it can take more.
 */
final class RevisionStream {
    private static final int PAGE = 100;
    private static final byte[] HEARTBEAT = ": heartbeat\n\n".getBytes(UTF_8);

    private final Outlet outlet;
    private final Feed feed;
    private long sent;
    private boolean heartbeatDue = true;
    private boolean unflushed;

    RevisionStream(Outlet outlet, Feed feed, long after) {
        this.outlet = outlet;
        this.feed = feed;
        this.sent = after;
    }

    /** A client that has seen nothing, or a revision that a restored store never made, is given the latest. */
    static long resumeAfter(OptionalLong lastSeen, long latest) {
        return lastSeen.isPresent() && lastSeen.getAsLong() <= latest ? lastSeen.getAsLong() : latest - 1;
    }

    synchronized void askHeartbeat() {
        heartbeatDue = true;
    }

    /**
     * Writes at most one page, so that a client far behind does not hold the thread.
     *
     * @return whether there is more that the client could take now
     */
    synchronized boolean advance() throws IOException {
        if (!outlet.ready()) {
            return false;
        }
        long last = Math.min(feed.latest(), sent + PAGE);
        if (unflushed) {
            unflushed = false;
            outlet.flush();
        } else if (last > sent) {
            write(frames(feed.between(sent + 1, last)));
            sent = last;
        } else if (heartbeatDue) {
            write(HEARTBEAT);
        } else {
            return false;
        }
        return true;
    }

    private void write(byte[] text) throws IOException {
        outlet.write(text);
        unflushed = true;
        heartbeatDue = false;
    }

    private static byte[] frames(SortedMap<Long, JsonNode> revisions) {
        StringBuilder text = new StringBuilder();
        revisions.forEach((number, json) -> text.append("id: " + number + "\nevent: revision\ndata: " + json + "\n\n"));
        return text.toString().getBytes(UTF_8);
    }

    /** Where revisions come from. */
    interface Feed {
        long latest();

        /** Those still kept, from {@code first} to {@code last}, by number. */
        SortedMap<Long, JsonNode> between(long first, long last);
    }
}
