package dev.sharpxml.internal.scalar;

import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;

/** An {@link EnumSet}, as .NET writes a {@code [Flags]} enum: the constants in order, with spaces between. */
public final class FlagsScalar extends Scalar {

    private final EnumScalar flag;

    public FlagsScalar(EnumScalar flag) {
        super(flag.typeName(), Space.PADDING_OR_EMPTY);
        this.flag = flag;
    }

    public EnumScalar flag() {
        return flag;
    }

    /** Whether every constant in the {@code set} is of this enum. A set does not tell its own. */
    public boolean holds(Object set) {
        return ((Set<?>) set).stream().allMatch(flag.type()::isInstance);
    }

    @Override
    public String format(Object value) {
        StringJoiner words = new StringJoiner(" ");
        for (Object constant : (Set<?>) value) {
            words.add(flag.format(constant));
        }
        return words.toString();
    }

    @Override
    Object parse(Text text) {
        return collect(text);
    }

    @SuppressWarnings("unchecked") // The flag's type is an enum, and it parses only its own constants.
    private <E extends Enum<E>> Set<E> collect(Text text) {
        Set<E> flags = EnumSet.noneOf((Class<E>) flag.type());
        text.forEachWord(word -> flags.add((E) flag.parse(text.set(word))));
        return flags;
    }
}
