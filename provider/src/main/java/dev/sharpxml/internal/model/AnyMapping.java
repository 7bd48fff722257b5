package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An {@code Object}: a scalar, or any type that the model knows, told by {@code xsi:type}. */
public final class AnyMapping implements TypeMapping {

    private final Map<Class<?>, TypeMapping> byClass = new HashMap<>();
    private final Map<QName, TypeMapping> byName = new LinkedHashMap<>();
    private final Map<QName, TypeMapping> ambiguousNames = new HashMap<>();
    private final List<TypeMapping> generic = new ArrayList<>();

    private final Map<QName, SimpleMapping> scalars = new HashMap<>();
    private @Nullable ToLongFunction<Object> enumNumbers;

    /** Makes a scalar that the model knows be read for its XML type, in place of the usual one. */
    public void addScalar(SimpleMapping type) {
        scalars.put(type.typeName().toQName(), type);
    }

    public void numberUnknownEnums(ToLongFunction<Object> numbers) {
        enumNumbers = numbers;
    }

    /** Called only while the model is being built. Where types compete, the first wins. */
    public void add(TypeMapping type) {
        byName.putIfAbsent(type.typeName().toQName(), type);
        if (type instanceof ListMapping || type.javaClass() == EnumSet.class) {
            generic.add(type);
        } else {
            byClass.putIfAbsent(type.javaClass(), type);
        }
    }

    /** Called once, when all types have been added and are complete. */
    public void findLookalikes() {
        for (Map.Entry<QName, TypeMapping> type : byName.entrySet()) {
            QName name = type.getKey();
            TypeMapping bare = name.getNamespaceURI().isEmpty() ? null : byName.get(new QName(name.getLocalPart()));
            if (bare != null) {
                ambiguousNames.put(name, AmbiguousTypeNames.either(type.getValue(), bare));
            }
        }
    }

    @Override
    public Class<?> javaClass() {
        return Object.class;
    }

    public Collection<TypeMapping> known() {
        return byName.values();
    }

    public @Nullable SimpleMapping scalarNamed(QName name) {
        return scalars.isEmpty() ? null : scalars.get(name);
    }

    /** The number that stands for a constant, or a set of flags, of an enum that is not {@link #known()}. */
    public Number numberOf(Object value) {
        long number = Objects.requireNonNull(enumNumbers).applyAsLong(value);
        return number == (int) number ? (Number) (int) number : (Number) number;
    }

    /** The mapping that reads an element with this {@code xsi:type}. */
    public @Nullable TypeMapping named(QName name) {
        TypeMapping either = name.getPrefix().isEmpty() ? ambiguousNames.get(name) : null;
        return either != null ? either : byName.get(name);
    }

    /** The known type of {@code value}. A list has lost its item type, so it goes by the items that it holds. */
    public @Nullable TypeMapping of(Object value) {
        TypeMapping exact = byClass.get(Types.classOf(value));
        if (exact == null) {
            exact = byClass.get(Proxies.mappedClass(value.getClass()));
            if (exact != null && value.getClass().isAnonymousClass()) {
                Proxies.warnOfOwnState(value.getClass());
            }
        }
        if (exact != null) {
            return exact;
        }
        TypeMapping ofObjects = null;
        for (TypeMapping candidate : generic) {
            if (fits(candidate, value)) {
                if (!(candidate instanceof ListMapping list && list.items().accepts(new Object()))) {
                    return candidate;
                }
                ofObjects = ofObjects == null ? candidate : ofObjects;
            }
        }
        return ofObjects;
    }

    private static boolean fits(TypeMapping type, @Nullable Object value) {
        if (value == null || type.javaClass().isPrimitive() || !type.javaClass().isInstance(value)) {
            return value == null || Types.boxed(type.javaClass()).isInstance(value);
        }
        if (type instanceof SimpleMapping simple && simple.scalar() instanceof FlagsScalar flags) {
            return flags.holds(value);
        }
        if (!(type instanceof ListMapping list)) {
            return true;
        }
        if (value instanceof Map<?, ?> map && list.items().elements().get(0).type() instanceof ObjectMapping entry) {
            return map.entrySet().stream()
                    .allMatch(pair -> Stream.of(entry.members().contents())
                            .allMatch(member ->
                                    fits(member.content(), member.accessor().get(pair))));
        }
        return !(value instanceof Collection<?> items) || items.stream().allMatch(item -> fits(list.items(), item));
    }

    private static boolean fits(Content content, @Nullable Object value) {
        Object target = value == null ? null : Proxies.target(value);
        return content.elements().stream().anyMatch(element -> fits(element.type(), target));
    }
}
