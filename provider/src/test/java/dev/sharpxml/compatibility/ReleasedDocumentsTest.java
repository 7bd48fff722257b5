package dev.sharpxml.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.testing.Logs;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Calendar;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** XML that the first release wrote is read whole, with nothing in it unknown. */
class ReleasedDocumentsTest {

    @RegisterExtension
    final Logs logs = new Logs();

    @ParameterizedTest
    @MethodSource("dev.sharpxml.compatibility.ReleasedDocument#all")
    void isReadAsTheValueThatItWasWrittenFrom(ReleasedDocument document) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/released/" + document.name())) {
            assertThat(document.serializer().deserialize(in))
                    .usingRecursiveComparison()
                    .withEqualsForType((one, other) -> one.toString().equals(other.toString()), URL.class)
                    .withEqualsForType(ReleasedDocumentsTest::isSameTime, Calendar.class)
                    .isEqualTo(document.value());
        }
    }

    private static boolean isSameTime(Calendar one, Calendar other) {
        return one.getTimeInMillis() == other.getTimeInMillis()
                && one.get(Calendar.ZONE_OFFSET) == other.get(Calendar.ZONE_OFFSET);
    }
}
