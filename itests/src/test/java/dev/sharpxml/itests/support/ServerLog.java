package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the server logs from the moment that this is made. */
public final class ServerLog {
    private final Path file = ServerKind.current().log();
    private final long start = file.toFile().length();

    public String text() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(start);
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** Waits, because a server may log after it has answered. */
    public void awaitText(String... expected) {
        await().atMost(Http.PATIENCE).untilAsserted(() -> assertThat(text()).contains(expected));
    }
}
