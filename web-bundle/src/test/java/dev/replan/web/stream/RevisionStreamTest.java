package dev.replan.web.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.web.http.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RevisionStreamTest {
    private final FakeClient client = new FakeClient();
    private final FakeFeed feed = new FakeFeed();

    @Test
    void aClientThatTakesNothingCostsNothingAndLaterMissesNothing() throws IOException {
        RevisionStream stream = new RevisionStream(client, feed, 0);
        client.ready = false;
        for (feed.latest = 1; feed.latest < 1000; feed.latest++) {
            assertThat(stream.advance()).isFalse();
        }
        assertThat(feed.reads).isEmpty();
        assertThat(client.written).isEmpty();

        client.ready = true;
        drain(stream);

        assertThat(client.ids())
                .isEqualTo(LongStream.rangeClosed(1, 1000).boxed().toList());
        assertThat(feed.reads).allMatch(size -> size <= 100);
    }

    @Test
    void aQuietStreamSendsAHeartbeatWhenAsked() throws IOException {
        RevisionStream stream = new RevisionStream(client, feed, 0);
        drain(stream);
        stream.askHeartbeat();
        drain(stream);

        assertThat(client.flushed).isEqualTo(": heartbeat\n\n".repeat(2));
    }

    @Test
    void aNewClientOrOneAheadOfARestoredStoreStartsWithTheLatest() {
        assertThat(RevisionStream.resumeAfter(OptionalLong.empty(), 7)).isEqualTo(6);
        assertThat(RevisionStream.resumeAfter(OptionalLong.of(90), 7)).isEqualTo(6);
        assertThat(RevisionStream.resumeAfter(OptionalLong.of(7), 7)).isEqualTo(7);
        assertThat(RevisionStream.resumeAfter(OptionalLong.of(2), 7)).isEqualTo(2);
    }

    private static void drain(RevisionStream stream) throws IOException {
        boolean more = true;
        while (more) {
            more = stream.advance();
        }
    }

    private static final class FakeFeed implements RevisionStream.Feed {
        final List<Long> reads = new ArrayList<>();
        long latest;

        @Override
        public long latest() {
            return latest;
        }

        @Override
        public SortedMap<Long, JsonNode> between(long first, long last) {
            reads.add(last - first + 1);
            SortedMap<Long, JsonNode> page = new TreeMap<>();
            LongStream.rangeClosed(first, last)
                    .forEach(number -> page.put(number, Json.object().put("reason", "two\nid: 0 lines")));
            return page;
        }
    }

    private static final class FakeClient implements Outlet {
        final StringBuilder written = new StringBuilder();
        String flushed = "";
        boolean ready = true;

        List<Long> ids() {
            return flushed.lines()
                    .filter(line -> line.startsWith("id: "))
                    .map(line -> Long.valueOf(line.substring(4)))
                    .toList();
        }

        @Override
        public boolean ready() {
            return ready;
        }

        @Override
        public void write(byte[] text) {
            written.append(new String(text, UTF_8));
        }

        @Override
        public void flush() {
            flushed = written.toString();
        }

        @Override
        public void close() {
            ready = false;
        }
    }
}
