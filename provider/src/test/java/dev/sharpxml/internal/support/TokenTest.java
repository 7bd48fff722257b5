package dev.sharpxml.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tokens are copied and compared in words, in another way for each range of lengths. */
class TokenTest {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int AT = 3;

    static IntStream lengths() {
        return IntStream.rangeClosed(1, LETTERS.length());
    }

    @ParameterizedTest
    @MethodSource("lengths")
    void isCopiedWholeAndToldFromAnyOther(int length) {
        Token token = new Token(LETTERS.substring(0, length));
        byte[] bytes = new byte[AT + length + Token.SLACK];

        assertThat(token.copyTo(bytes, AT)).isEqualTo(AT + length);
        assertThat(new String(bytes, AT, length, StandardCharsets.UTF_8)).isEqualTo(token.text());
        assertThat(token.isAt(bytes, AT)).isTrue();
        for (int i = AT; i < AT + length; i++) {
            byte[] other = bytes.clone();
            other[i] = '_';
            assertThat(token.isAt(other, AT)).as("byte %d", i - AT).isFalse();
        }
    }
}
