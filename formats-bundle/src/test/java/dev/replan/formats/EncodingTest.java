package dev.replan.formats;

import static dev.replan.formats.Samples.FORMATS;
import static dev.replan.formats.Samples.fault;
import static org.assertj.core.api.Assertions.assertThat;

import dev.replan.model.shop.Shop;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static Shop read(String id, String charset, String mark) {
        return FORMATS.readShop(
                "shop.csv",
                (mark + "order,operation,machine,time\nJ1," + id + ",M1,5\n").getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @CsvSource({
        "Fräsen, UTF-8",
        "车削 🔧, UTF-16LE",
        "车削, UTF-16BE",
        "Fräsen, windows-1252",
        "Größe prüfen, windows-1252",
        "OPERAÇÃO, windows-1252",
        "Öl – 5 µm à 20 °C, windows-1252",
        "车削, GBK",
        "铣端面（粗）, GBK",
        "车1, GBK",
        "镗孔及热处理, GBK"
    })
    void findsTheEncodingWithoutAMark(String id, String charset) {
        assertThat(read(id, charset, "").orders().get(0).operation(id)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void followsAByteOrderMark(String charset) {
        assertThat(read("Fräsen", charset, "\uFEFF")).isEqualTo(read("Fräsen", "UTF-8", ""));
        byte[] json = "\uFEFF{\"name\":\"Süd\",\"machines\":[],\"orders\":[]}".getBytes(Charset.forName(charset));
        assertThat(FORMATS.readShop("upload", json).name()).isEqualTo("Süd");
    }

    @ParameterizedTest
    @CsvSource({"Токарная обработка, windows-1251", "フライス加工, Shift_JIS", "밀링 가공, EUC-KR"})
    void refusesWhatItWouldMisread(String id, String charset) {
        assertThat(fault(() -> read(id, charset, ""))).contains("line 2", "encoding", "UTF-8");
    }
}
