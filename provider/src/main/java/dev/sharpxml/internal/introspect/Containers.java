package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.access.CopyingFactory;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Filler;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which types are lists, what is in them, and how to make one. */
final class Containers {

    /** A list of {@code item}s, or a map from {@code key} to {@code item}. */
    record ItemTypes(@Nullable Type key, Type item) {}

    /** What stands in for an interface: the first of these that implements it. */
    private static final List<Class<?>> IMPLEMENTATIONS = List.of(
            ArrayList.class,
            LinkedHashSet.class,
            LinkedHashMap.class,
            TreeSet.class,
            TreeMap.class,
            LinkedList.class,
            ConcurrentHashMap.class,
            ConcurrentSkipListMap.class,
            LinkedBlockingDeque.class);

    private Containers() {}

    /** Null if {@code type} is no array, collection, map or stream. */
    static @Nullable ItemTypes itemTypes(Type type) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray()) {
            return new ItemTypes(null, Types.component(type));
        }
        if (Map.class.isAssignableFrom(raw)) {
            return new ItemTypes(Types.argument(type, Map.class, 0), Types.argument(type, Map.class, 1));
        }
        if (Collection.class.isAssignableFrom(raw)) {
            return new ItemTypes(null, Types.argument(type, Collection.class, 0));
        }
        boolean sequence = raw == Iterable.class || raw == Stream.class || raw == Iterator.class;
        return sequence ? new ItemTypes(null, Types.argument(type, raw, 0)) : null;
    }

    /** The shape of an {@link Iterable} that is mapped as a list though it is no collection. */
    static ItemTypes ofIterable(Type type) {
        return new ItemTypes(null, Types.argument(type, Iterable.class, 0));
    }

    /** Whether {@code type} can be filled, but has neither a constructor nor a factory to make one. */
    static boolean cannotBeMade(Type type) {
        return !Types.raw(type).isAssignableFrom(ArrayList.class)
                && Filler.of(type) != null
                && of(type, new AccessorFactory(new Problems())) == null;
    }

    /** Null if there is no way to make one. */
    static @Nullable Container of(Type type, AccessorFactory accessors) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray() || raw == Stream.class || raw == Iterator.class || raw.isAssignableFrom(ArrayList.class)) {
            return new Container(raw, null);
        }
        if (raw == EnumMap.class || raw == EnumSet.class) {
            Class<?> key = Types.raw(Types.argument(type, raw, 0));
            return key.isEnum() ? new Container(raw, () -> ofEnum(raw, key)) : null;
        }
        Class<?> concrete = raw;
        if (Modifier.isAbstract(raw.getModifiers())) {
            concrete = IMPLEMENTATIONS.stream()
                    .filter(raw::isAssignableFrom)
                    .findFirst()
                    .orElse(raw);
        }
        boolean hidden = Types.isPlatform(concrete) && !Modifier.isPublic(concrete.getModifiers());
        CopyingFactory factory = Types.isPlatform(raw) || hasPublicConstructor(raw) ? null : CopyingFactory.of(raw);
        if (factory != null) {
            return Container.copied(raw, factory);
        }
        Creator creator = hidden ? null : accessors.creator(concrete);
        return creator == null ? null : Container.filled(raw, creator, Objects.requireNonNull(Filler.of(type)));
    }

    private static boolean hasPublicConstructor(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                && Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }

    @SuppressWarnings("unchecked") // The caller has checked that it is an enum.
    private static <E extends Enum<E>> Object ofEnum(Class<?> container, Class<?> key) {
        Class<E> type = (Class<E>) key;
        return container == EnumSet.class ? EnumSet.noneOf(type) : new EnumMap<E, Object>(type);
    }
}
