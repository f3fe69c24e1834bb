package dev.replan.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpLimitsTest {
    @Test
    void theDefaultsAreWellAboveRealUse() {
        HttpLimits limits = HttpLimits.from(name -> null);

        assertThat(limits.requestsPerSecond()).isGreaterThanOrEqualTo(1000);
        assertThat(limits.pageSize()).isGreaterThanOrEqualTo(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "8MB", "", "99999999999"})
    void aWrongSettingKeepsItsDefaultAndLeavesTheOthers(String value) {
        HttpLimits limits =
                HttpLimits.from(Map.of("replan.web.maxBodyBytes", value, "replan.web.maxStreams", " 5 ")::get);

        assertThat(limits.bodyBytes()).isEqualTo(HttpLimits.from(name -> null).bodyBytes());
        assertThat(limits.streams()).isEqualTo(5);
    }
}
