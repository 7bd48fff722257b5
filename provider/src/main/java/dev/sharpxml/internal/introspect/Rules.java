package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.Log;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a factory knows besides the classes themselves, and the way into this package. */
public final class Rules {

    private final Overrides overrides;
    private final List<Type> includes;
    private final String defaultNamespace;
    private final XmlNaming.Style naming;
    private final Behaviors behaviors;
    private final Map<Type, XmlConverter<?, ?>> converters = new LinkedHashMap<>();
    private final Map<Class<?>, XmlNaming.Style> styles = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final @Nullable Conventions conventions;

    /** {@code conventions} is the locale of convention mode, or null for .NET's rules. */
    public Rules(
            Overrides overrides,
            List<Type> includes,
            String defaultNamespace,
            XmlNaming.Style naming,
            List<XmlConverter<?, ?>> converters,
            @Nullable Locale conventions,
            Behaviors behaviors) {
        this.behaviors = behaviors;
        this.overrides = overrides;
        this.includes = List.copyOf(includes);
        this.defaultNamespace = defaultNamespace;
        this.naming = naming;
        for (XmlConverter<?, ?> converter : converters) {
            this.converters.put(key(Types.canonical(converter.valueType())), converter);
        }
        this.conventions = conventions == null ? null : new Conventions(this, conventions);
    }

    /** Maps {@code type} as the root of a document, with {@code marks} that beat its own. */
    public RootMapping root(Type type, Marks marks) {
        return conventions != null
                ? conventions.root(type, marks)
                : ModelBuilder.run(this, attempt -> new TypeMapper(this, attempt).root(type, marks));
    }

    boolean isConventional() {
        return conventions != null;
    }

    Overrides overrides() {
        return overrides;
    }

    /** The scalar that writes {@code type} as {@code dataType}, or null if it is no scalar or the two do not fit. */
    @Nullable
    Scalar scalar(Class<?> type, String dataType) {
        return Scalars.of(type, dataType, behaviors);
    }

    List<Type> includes() {
        return includes;
    }

    String defaultNamespace() {
        return defaultNamespace;
    }

    XmlNaming.Style naming(Class<?> type) {
        XmlNaming.Style style = styles.get(type);
        if (style == null) {
            Mark mark = overrides.of(type).first(XmlNaming.class);
            mark = mark != null ? mark : Marks.on(type.getPackage()).first(XmlNaming.class);
            style = mark != null ? mark.style() : naming;
            styles.put(type, style);
        }
        return style;
    }

    @Nullable
    XmlConverter<?, ?> converter(Type type) {
        if (converters.isEmpty()) {
            return null;
        }
        XmlConverter<?, ?> exact = converters.get(key(type));
        return exact != null ? exact : converters.get(Types.raw(type));
    }

    /** The nearest of {@code type}, its superclasses and its interfaces that has a converter. */
    @Nullable
    Class<?> nearestConverted(Class<?> type) {
        Class<?> nearest = null;
        for (Type key : converters.keySet()) {
            if (key instanceof Class<?> candidate
                    && candidate.isAssignableFrom(type)
                    && (nearest == null || nearest.isAssignableFrom(candidate))) {
                nearest = candidate;
            }
        }
        return nearest;
    }

    static boolean converts(XmlConverter<?, ?> converter, Type type) {
        Type value = key(Types.canonical(converter.valueType()));
        return value.equals(key(type)) || value.equals(Types.raw(type));
    }

    @SuppressWarnings("unchecked") // The model gives a converter only values of the types that it declares.
    static XmlConverter<Object, Object> erased(XmlConverter<?, ?> converter) {
        return (XmlConverter<Object, Object>) converter;
    }

    private static Type key(Type type) {
        return type instanceof Class<?> plain ? Types.boxed(plain) : type;
    }

    void warnOnce(String message) {
        if (warned.add(message)) {
            Log.warn(message);
        }
    }
}
