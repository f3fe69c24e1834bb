package dev.replan.model.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A machine's open time as sorted, disjoint spans. They are complete up to the horizon, and cut off there. */
final class OpenSpans {
    private final long horizon;
    private final long[] opens;
    private final long[] closes;

    /** Open seconds before each span, and in the last place before the horizon. */
    private final long[] workedBefore;

    /** Takes windows in order of their start, which may overlap. */
    OpenSpans(List<Window> open, List<Window> closed, long horizon) {
        List<Window> spans = subtract(merge(open, horizon), merge(closed, horizon));
        this.horizon = horizon;
        opens = spans.stream().mapToLong(Window::from).toArray();
        closes = spans.stream().mapToLong(Window::to).toArray();
        workedBefore = new long[opens.length + 1];
        for (int span = 0; span < opens.length; span++) {
            workedBefore[span + 1] = workedBefore[span] + closes[span] - opens[span];
        }
    }

    long horizon() {
        return horizon;
    }

    long total() {
        return workedBefore[opens.length];
    }

    long workedBy(long instant) {
        int span = lastAtOrBelow(opens, instant);
        return span < 0 ? 0 : workedBefore[span] + Math.min(instant, closes[span]) - opens[span];
    }

    /** The instant at which the second of work with this number begins, counting from 0. */
    long startOfSecond(long second) {
        int span = lastAtOrBelow(workedBefore, second);
        return opens[span] + second - workedBefore[span];
    }

    List<Window> between(long from, long to) {
        List<Window> spans = new ArrayList<>();
        for (int span = Math.max(0, lastAtOrBelow(opens, from)); span < opens.length && opens[span] < to; span++) {
            if (closes[span] > from) {
                spans.add(new Window(Math.max(from, opens[span]), Math.min(to, closes[span])));
            }
        }
        return spans;
    }

    private static int lastAtOrBelow(long[] sorted, long value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }

    private static List<Window> merge(List<Window> windows, long horizon) {
        List<Window> merged = new ArrayList<>();
        for (Window window : windows) {
            long from = Math.max(0, window.from());
            long to = Math.min(horizon, window.to());
            int last = merged.size() - 1;
            if (last >= 0 && from <= merged.get(last).to()) {
                merged.set(
                        last,
                        new Window(
                                merged.get(last).from(),
                                Math.max(to, merged.get(last).to())));
            } else if (from < to) {
                merged.add(new Window(from, to));
            }
        }
        return merged;
    }

    private static List<Window> subtract(List<Window> open, List<Window> closed) {
        List<Window> left = new ArrayList<>();
        int next = 0;
        for (Window span : open) {
            long from = span.from();
            while (next < closed.size() && closed.get(next).from() < span.to()) {
                Window gap = closed.get(next);
                if (gap.from() > from) {
                    left.add(new Window(from, gap.from()));
                }
                from = Math.max(from, gap.to());
                if (gap.to() > span.to()) {
                    break;
                }
                next++;
            }
            if (from < span.to()) {
                left.add(new Window(from, span.to()));
            }
        }
        return left;
    }
}
