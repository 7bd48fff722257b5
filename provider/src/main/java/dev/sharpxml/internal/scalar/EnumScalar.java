package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An enum, by the XML spelling of each constant. */
public final class EnumScalar extends Scalar {

    /** Up to here, comparing characters beats making a string to look up. */
    private static final int FEW = 12;

    private final Class<?> type;
    private final Map<String, Enum<?>> constants;
    private final String[] spellings;
    private final Enum<?>[] values;
    private final @Nullable String[] byOrdinal;

    /** {@code constants} has each one that is not ignored, by its spelling, in order. */
    public EnumScalar(QName typeName, Class<?> type, Map<String, Enum<?>> constants) {
        super(typeName, Space.KEPT);
        this.type = type;
        this.constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
        this.spellings = constants.keySet().toArray(new String[0]);
        this.values = constants.values().toArray(new Enum<?>[0]);
        this.byOrdinal = new String[type.getEnumConstants().length];
        for (int i = 0; i < values.length; i++) {
            byOrdinal[ordinal(values[i])] = spellings[i];
        }
    }

    public Class<?> type() {
        return type;
    }

    public Map<String, Enum<?>> constants() {
        return constants;
    }

    @SuppressWarnings("EnumOrdinal") // It is only an index, and never leaves this JVM.
    private static int ordinal(Object constant) {
        return ((Enum<?>) constant).ordinal();
    }

    @Override
    public String format(Object value) {
        String spelling = byOrdinal[ordinal(type.cast(value))];
        if (spelling == null) {
            throw new ValueException(type.getSimpleName() + "." + ((Enum<?>) value).name() + " is marked @XmlIgnore");
        }
        return spelling;
    }

    @Override
    public boolean allowsEmpty() {
        return constants.containsKey("");
    }

    @Override
    boolean lacksValue(Text text) {
        if (exact(text) != null) {
            return false;
        }
        if (!text.strict()) {
            text.trim();
        }
        return text.isEmpty() && !allowsEmpty();
    }

    @Override
    Object parse(Text text) {
        Enum<?> constant = exact(text);
        if (constant == null && !text.strict()) {
            text.trim();
            constant = exact(text);
        }
        if (constant != null) {
            return constant;
        }
        List<String> alike = Stream.of(spellings).filter(text::isLoosely).toList();
        if (alike.size() != 1) {
            throw text.expected("one of " + String.join(", ", spellings));
        }
        return Objects.requireNonNull(constants.get(alike.get(0)));
    }

    private @Nullable Enum<?> exact(Text text) {
        if (spellings.length > FEW) {
            return constants.get(text.toString());
        }
        for (int i = 0; i < spellings.length; i++) {
            if (text.is(spellings[i])) {
                return values[i];
            }
        }
        return null;
    }
}
