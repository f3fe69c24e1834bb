package dev.replan.shell;

import dev.replan.api.live.LiveShop;
import dev.replan.api.live.ShopView;
import dev.replan.api.live.Shops;
import dev.replan.api.schedule.Policy;
import dev.replan.api.schedule.PolicyText;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands for live shops. */
@Component(
        service = ShopCommands.class,
        property = {Replies.SCOPE, Replies.FUNCTION + "shops", Replies.FUNCTION + "policy"})
public final class ShopCommands {
    private final Shops shops;

    @Activate
    public ShopCommands(@Reference Shops shops) {
        this.shops = shops;
    }

    public String shops() {
        return Replies.orRefusal(() -> Replies.lines(
                shops.ids().stream().map(id -> id + ": " + Replies.orRefusal(() -> describe(id))),
                "There is no shop."));
    }

    /** Shows a shop's settings, after changing those that are named. */
    public String policy(String id, String... changes) {
        return Replies.orRefusal(() -> {
            LiveShop shop = shops.shop(id);
            Policy policy = changes.length == 0 ? shop.policy() : shop.changePolicy(Replies.settings(List.of(changes)));
            return Replies.lines(
                    PolicyText.write(policy).entrySet().stream()
                            .map(setting -> setting.getKey() + " = " + setting.getValue()),
                    "");
        });
    }

    private String describe(String id) {
        ShopView view = shops.shop(id).view();
        return "revision " + view.number() + ", "
                + Replies.describe(view.revision(), view.snapshot().shop().clock());
    }
}
