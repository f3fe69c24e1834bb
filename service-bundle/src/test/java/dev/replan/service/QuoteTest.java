package dev.replan.service;

import static dev.replan.testkit.Shops.minutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.api.live.ConflictException;
import dev.replan.api.live.Quote;
import dev.replan.model.InputException;
import dev.replan.model.shop.Order;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuoteTest extends EngineFixture {
    private static final Order RUSH =
            job("RUSH", 900, 5000).toBuilder().urgent(true).build();

    @Test
    void showsBothAnswersAndChangesNothing() {
        open().submit(List.of(status("s", 1)));
        long number = answered().number();
        Quote quote = cell().quote(RUSH);

        Quote.Option shifted = quote.option(Quote.Choice.RIGHT_SHIFT);
        Quote.Option full = quote.option(Quote.Choice.FULL);
        assertThat(shifted.promised()).hasValue(minutes(910));
        assertThat(shifted.newlyLate()).containsExactly("LONG");
        assertThat(full.promised()).hasValue(minutes(1015));
        assertThat(full.newlyLate()).isEmpty();
        assertThat(quote.sigma()).isGreaterThan(1.5);
        assertThat(quote.recommended()).isEqualTo(Quote.Choice.FULL);
        assertThat(cell().view().number()).isEqualTo(number);
        assertThat(cell().events(1, 10)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Quote.Choice.class)
    void commitsTheVeryPlanThatWasChosen(Quote.Choice choice) {
        Quote quote = open().quote(RUSH);
        cell().commit(quote.id(), choice);

        assertThat(restart().view().revision().plan())
                .isEqualTo(quote.option(choice).revision().plan());
        assertThat(cell().events(0, 10).get(0).event().type()).isEqualTo("order.arrived");
        assertThat(strategy.begun).hasValue(1);
    }

    @Test
    void refusesAQuoteOnceTheFloorHasChanged() {
        Quote quote = open().quote(RUSH);
        submit(failure("f", 1, "M2"));
        assertThatThrownBy(() -> cell().commit(quote.id(), Quote.Choice.FULL))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("floor has changed");
    }

    @Test
    void aRoutineReportDoesNotVoidAQuote() {
        open().submit(List.of(status("s", 1)));
        Quote quote = cell().quote(RUSH);
        submit(status("t", 2));

        assertThat(cell().commit(quote.id(), Quote.Choice.FULL).revision().plan())
                .isEqualTo(quote.option(Quote.Choice.FULL).revision().plan());
    }

    @Test
    void refusesAnOrderThatTheShopHas() {
        open();
        assertThatThrownBy(() -> cell().quote(job("LONG", 1, 1))).isInstanceOf(InputException.class);
    }
}
