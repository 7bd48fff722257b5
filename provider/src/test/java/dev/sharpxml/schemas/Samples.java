package dev.sharpxml.schemas;

import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/** Makes values of any model. Its record components and public fields are filled in down to a depth, and null below. */
record Samples(int maxDepth) {

    private static final OffsetDateTime MOMENT = OffsetDateTime.parse("2026-03-14T09:30:00.5+01:00");
    private static final List<Object> SCALARS = List.of(
            "a",
            true,
            (byte) 1,
            (short) 2,
            3,
            4L,
            0.5f,
            0.25,
            'c',
            BigDecimal.TEN,
            BigInteger.TEN,
            new UUID(1, 2),
            new byte[] {1},
            new QName("urn:a", "b"),
            MOMENT,
            MOMENT.toInstant(),
            MOMENT.toLocalDate(),
            MOMENT.toLocalDateTime(),
            Duration.ofHours(1));

    /** Null if it cannot make one. */
    Object of(Type type) {
        return of(type, 0);
    }

    private Object of(Type type, int depth) {
        if (type instanceof Class<?> plain) {
            if (depth > maxDepth && !plain.isPrimitive()) {
                return null;
            }
            Class<?> boxed = MethodType.methodType(plain).wrap().returnType();
            return SCALARS.stream().filter(boxed::isInstance).findFirst().orElseGet(() -> complex(plain, depth + 1));
        }
        if (!(type instanceof ParameterizedType generic)) {
            return null;
        }
        List<Object> parts = Stream.of(generic.getActualTypeArguments())
                .map(argument -> of(argument, depth))
                .toList();
        if (generic.getRawType() == List.class) {
            return new ArrayList<>(parts);
        }
        return generic.getRawType() == Map.class && !parts.contains(null) ? Map.of(parts.get(0), parts.get(1)) : null;
    }

    private Object complex(Class<?> type, int depth) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants()).findFirst().orElse(null);
        } else if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), 1);
            Array.set(array, 0, of(type.getComponentType(), depth));
            return array;
        } else if (type.isSealed()) {
            return complex(type.getPermittedSubclasses()[0], depth);
        }
        try {
            return type.getModule().isNamed() ? null : type.isRecord() ? record(type, depth) : object(type, depth);
        } catch (ReflectiveOperationException refused) {
            return null;
        }
    }

    private Object record(Class<?> type, int depth) throws ReflectiveOperationException {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        Constructor<?> constructor = type.getDeclaredConstructor(
                components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return constructor.newInstance(components.stream()
                .map(component -> member(component, component.getGenericType(), depth))
                .toArray());
    }

    private Object object(Class<?> type, int depth) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        Object object = constructor.newInstance();
        for (Field field : type.getFields()) {
            field.setAccessible(true);
            if ((field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0 && field.get(object) == null) {
                field.set(object, member(field, field.getGenericType(), depth));
            }
        }
        return object;
    }

    /** A string is written unchecked whatever its dataType, so only its author can make a valid one. */
    private Object member(AnnotatedElement member, Type type, int depth) {
        boolean typed = Arrays.toString(member.getAnnotations()).matches("(?s).*dataType=\"\\w.*");
        return typed && type.getTypeName().contains("String") ? null : of(type, depth);
    }
}
