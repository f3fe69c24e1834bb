package dev.replan.model.shop;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The unit in which a shop's files give plain numbers of time. */
public enum ShopUnit {
    SECOND(1, "s"),
    MINUTE(60, "min"),
    HOUR(3600, "h");

    private final int seconds;
    private final String symbol;

    ShopUnit(int seconds, String symbol) {
        this.seconds = seconds;
        this.symbol = symbol;
    }

    public int seconds() {
        return seconds;
    }

    public String symbol() {
        return symbol;
    }

    /** So many seconds as a number of this unit, to six decimals and without trailing zeros. */
    public BigDecimal number(double inSeconds) {
        BigDecimal number = BigDecimal.valueOf(inSeconds / seconds)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }
}
