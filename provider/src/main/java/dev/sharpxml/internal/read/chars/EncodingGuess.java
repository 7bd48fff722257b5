package dev.sharpxml.internal.read.chars;

import dev.sharpxml.internal.support.Encodings;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Guesses what encoding some bytes are really in. The guess is only ever advice in a message. */
final class EncodingGuess {

    /** A code page, and the characters that text in it is mostly made of. */
    private record Candidate(String label, IntPredicate typical) {}

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("utf-8", c -> true),
            new Candidate("shift_jis", c -> (c >= 0x3000 && c <= 0x30FF) || isIn(c, "Shift_JIS", 0x88, 0x98, 0x40)),
            new Candidate("ks_c_5601-1987", c -> isIn(c, "EUC-KR", 0xB0, 0xC8, 0xA1)),
            new Candidate("gb2312", c -> isIn(c, "GB2312", 0xA1, 0xD7, 0xA1)),
            new Candidate("big5", c -> isIn(c, "Big5", 0xA1, 0xC6, 0x40)));

    private EncodingGuess() {}

    /** {@code bytes} start at one that is invalid in {@code failed}. Null if there is no better idea. */
    static @Nullable String of(ByteBuffer bytes, Charset failed) {
        if (Encodings.isWide(failed)) {
            return null;
        }
        // The fault may be in the middle of a word or a character, so start where its run of high bytes does.
        int start = bytes.position();
        while (start > 0 && bytes.get(start - 1) < 0) {
            start--;
        }
        int end = Math.min(bytes.limit(), start + 1024);
        while (end > bytes.position() + 1 && end < bytes.limit() && bytes.get(end - 1) < 0) {
            end--;
        }
        ByteBuffer sample = bytes.slice(start, end - start);
        boolean western = isMostlyLone(sample);
        for (Candidate candidate : CANDIDATES.subList(0, western ? 1 : CANDIDATES.size())) {
            if (fits(candidate, sample, failed)) {
                return candidate.label();
            }
        }
        String guess = western ? "windows-1252" : "windows-1251";
        return failed.equals(Encodings.forLabel(guess)) ? null : guess;
    }

    /** Accented letters stand among plain ones; other scripts come in runs. */
    private static boolean isMostlyLone(ByteBuffer sample) {
        int high = 0;
        int followed = 0;
        for (int i = 0; i < sample.limit(); i++) {
            high += sample.get(i) < 0 ? 1 : 0;
            followed += sample.get(i) < 0 && i + 2 < sample.limit() && sample.get(i + 2) < 0 ? 1 : 0;
        }
        return followed * 3 <= high;
    }

    private static boolean fits(Candidate candidate, ByteBuffer sample, Charset failed) {
        Charset charset = Encodings.forLabel(candidate.label());
        try {
            return charset != null
                    && !charset.equals(failed)
                    && charset.newDecoder()
                            .decode(sample.duplicate())
                            .chars()
                            .filter(c -> c > 0x7F)
                            .allMatch(candidate.typical());
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** Whether {@code c} is in the rows that a national standard gives its common characters. */
    private static boolean isIn(int c, String standard, int firstRow, int lastRow, int firstCell) {
        byte[] code =
                Charset.isSupported(standard) ? Character.toString(c).getBytes(Charset.forName(standard)) : new byte[0];
        return code.length == 2
                && (code[0] & 0xFF) >= firstRow
                && (code[0] & 0xFF) <= lastRow
                && (code[1] & 0xFF) >= firstCell;
    }
}
