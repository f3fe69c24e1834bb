package dev.replan.bench.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.replan.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownBoundsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,kind,lower,upper\nla01,jsp,600,666.5\n",
                "\uFEFF Upper ;Name;LOWER\r\n\r\n666,5;LA01;600\r\n;;\r\n",
                "Best known\n\nname\tlower\tupper\nla01\t600\t666.5"
            })
    void readsTheFileAsPeopleSaveIt(String content) throws IOException {
        assertThat(read(content).of("la01")).contains(new KnownBounds.Range(600, 666.5));
    }

    @Test
    void reportsEveryBadRowByLine() {
        assertThatThrownBy(() -> read("name,lower,upper\na,9,5\nb,1,\"1,234\"\nc,1,2\nc,1,3\nd,1,2,5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", "line 3", "1,234", "line 5", "line 6");
    }

    private KnownBounds read(String content) throws IOException {
        return KnownBounds.read(Files.writeString(folder.resolve("bounds.csv"), content));
    }
}
