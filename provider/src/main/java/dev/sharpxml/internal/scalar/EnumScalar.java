package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An enum, by the XML spellings of its constants. */
public final class EnumScalar extends Scalar {
    /** Up to here, comparing characters beats making a string to look up. */
    private static final int FEW = 12;

    /**
     * A constant that is not ignored.
     *
     * @param spellings the one that is written, and then any others that are read
     * @param number what it is in C#, if the enum says
     */
    public record Constant(
            Enum<?> value, List<String> spellings, @Nullable Long number) {}

    private final Class<?> type;
    private final List<Constant> declared;
    private final Map<String, Enum<?>> constants;
    private final String[] spellings;
    private final Enum<?>[] values;
    private final @Nullable String[] byOrdinal;
    private final @Nullable Token[] plainByOrdinal;

    /** Of two constants with one spelling, the first is read. */
    public EnumScalar(QName typeName, Class<?> type, List<Constant> declared) {
        super(typeName, Space.KEPT);
        this.type = type;
        this.declared = List.copyOf(declared);
        this.byOrdinal = new String[type.getEnumConstants().length];
        this.plainByOrdinal = new Token[byOrdinal.length];
        Map<String, Enum<?>> bySpelling = new LinkedHashMap<>();
        for (Constant constant : declared) {
            byOrdinal[ordinal(constant.value())] = constant.spellings().get(0);
            for (String spelling : constant.spellings()) {
                bySpelling.putIfAbsent(spelling, constant.value());
            }
        }
        this.constants = Collections.unmodifiableMap(bySpelling);
        this.spellings = bySpelling.keySet().toArray(new String[0]);
        this.values = bySpelling.values().toArray(new Enum<?>[0]);
    }

    public Class<?> type() {
        return type;
    }

    public List<Constant> declared() {
        return declared;
    }

    /** What each spelling is read as, in order. */
    public Map<String, Enum<?>> constants() {
        return constants;
    }

    @SuppressWarnings("EnumOrdinal") // It is only an index, and never leaves this JVM.
    private static int ordinal(Object constant) {
        return ((Enum<?>) constant).ordinal();
    }

    @Override
    public String format(Object value, ValueRules rules) {
        String spelling = byOrdinal[ordinal(type.cast(value))];
        if (spelling == null) {
            throw new ValueException(type.getSimpleName() + "." + ((Enum<?>) value).name() + " is marked @XmlIgnore");
        }
        return spelling;
    }

    /** The spelling as bytes, if it is a name in ASCII, which no setting escapes. */
    public @Nullable Token plainSpelling(Object value, ValueRules rules) {
        int ordinal = ordinal(type.cast(value));
        Token token = plainByOrdinal[ordinal];
        if (token == null) {
            // Made on first use, in a benign race.
            String spelling = format(value, rules);
            boolean plain = XmlNames.isName(spelling) && spelling.chars().allMatch(c -> c < 0x80);
            token = new Token(plain ? spelling : "");
            plainByOrdinal[ordinal] = token;
        }
        return token.length() > 0 ? token : null;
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
            constant = constant != null ? constant : constants.get(collapsed(text));
        }
        if (constant != null) {
            return constant;
        }
        List<@Nullable Enum<?>> alike = Stream.of(spellings)
                .filter(text::isLoosely)
                .<@Nullable Enum<?>>map(constants::get)
                .distinct()
                .toList();
        if (alike.size() != 1) {
            throw text.expected("one of " + String.join(", ", spellings));
        }
        return Objects.requireNonNull(alike.get(0));
    }

    /** An enumeration of XSD's {@code token} may come with any white space between its words. */
    private static String collapsed(Text text) {
        StringJoiner words = new StringJoiner(" ");
        text.forEachWord(words::add);
        return words.toString();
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
