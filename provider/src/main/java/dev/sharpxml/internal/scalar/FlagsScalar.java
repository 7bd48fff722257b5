package dev.sharpxml.internal.scalar;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An {@link EnumSet}, as .NET writes a {@code [Flags]} enum: the constants in order, with spaces between. */
public final class FlagsScalar extends Scalar {

    private final EnumScalar flag;

    /** Null if the enum gives no numbers, so that each constant is a flag of its own. */
    private final @Nullable FlagNumbers numbers;

    public FlagsScalar(EnumScalar flag) {
        super(flag.typeName(), Space.PADDING_OR_EMPTY);
        this.flag = flag;
        boolean numbered = !flag.declared().isEmpty() && flag.declared().get(0).number() != null;
        this.numbers = numbered ? new FlagNumbers(flag.declared()) : null;
    }

    public EnumScalar flag() {
        return flag;
    }

    /** Whether every constant in the {@code set} is of this enum. A set does not tell its own. */
    public boolean holds(Object set) {
        return ((Set<?>) set).stream().allMatch(flag.type()::isInstance);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        StringJoiner words = new StringJoiner(" ");
        for (Object constant : numbers == null ? (Set<?>) value : numbers.written((Set<?>) value)) {
            words.add(flag.format(constant, rules));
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
        if (numbers != null) {
            List<Object> parts = numbers.parts(flags);
            flags.clear();
            parts.forEach(part -> flags.add((E) part));
        }
        return flags;
    }
}
