package dev.replan.mqtt;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** One shop's topics. */
record Topics(String prefix, String shop) {
    String events() {
        return under("events");
    }

    String refused() {
        return under("refused");
    }

    String plan() {
        return under("plan");
    }

    /** A machine's id stays one topic level, with all but plain ASCII written as in a URL. */
    String dispatch(String machine) {
        String level = URLEncoder.encode(machine, StandardCharsets.UTF_8).replace("+", "%20");
        return under("machines/" + level + "/dispatch");
    }

    private String under(String rest) {
        return prefix + "/" + shop + "/" + rest;
    }
}
