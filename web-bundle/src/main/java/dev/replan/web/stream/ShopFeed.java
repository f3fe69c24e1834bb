package dev.replan.web.stream;

import com.fasterxml.jackson.databind.JsonNode;
import dev.replan.api.live.LiveShop;
import dev.replan.api.live.RevisionSummary;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.Shops;
import dev.replan.web.json.RevisionJson;
import dev.replan.web.json.Times;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A shop's revisions. The shop is looked up each time, as it may have been recovered or deleted. */
record ShopFeed(Shops shops, String id) implements RevisionStream.Feed {
    @Override
    public long latest() {
        return shops.shop(id).view().number();
    }

    @Override
    public SortedMap<Long, JsonNode> between(long first, long last) {
        LiveShop shop = shops.shop(id);
        ShopView view = shop.view();
        List<RevisionSummary> summaries =
                first == view.number() ? List.of(view.summary()) : shop.history(last + 1, (int) (last - first + 1));
        Times times = Times.of(view);
        SortedMap<Long, JsonNode> revisions = new TreeMap<>();
        summaries.forEach(summary -> revisions.put(summary.number(), RevisionJson.summary(times, summary)));
        return revisions.tailMap(first);
    }
}
