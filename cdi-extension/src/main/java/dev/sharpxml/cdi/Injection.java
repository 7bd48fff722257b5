package dev.sharpxml.cdi;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Provider;
import java.lang.reflect.Member;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An injection point that asks for one of our beans.
 *
 * @param owner the class whose module the injection belongs to
 * @param mapped the T of {@code XmlSerializer<T>}; null for a factory, and where only a later {@code select} says it
 */
record Injection(
        String name,
        Class<?> owner,
        Profile profile,
        @Nullable Type mapped) {

    static List<Injection> at(InjectionPoint point) {
        Type wanted = wantedAt(point);
        if (argumentOf(XmlSerializer.class, wanted) == null && wanted != XmlSerializerFactory.class) {
            return List.of();
        }
        Type mapped = mappedAt(point);
        return Profile.among(point.getQualifiers()).stream()
                .map(profile -> new Injection(
                        Names.of(point.getMember()), Objects.requireNonNull(ownerOf(point)), profile, mapped))
                .toList();
    }

    /** The T of the {@code XmlSerializer<T>} that {@code point} gets or looks up, or null if it does not say. */
    static @Nullable Type mappedAt(InjectionPoint point) {
        Type wanted = wantedAt(point);
        Type argument = argumentOf(XmlSerializer.class, wanted);
        return argument instanceof WildcardType && !wanted.equals(point.getType()) ? null : argument;
    }

    private static Type wantedAt(InjectionPoint point) {
        Type lookedUp = argumentOf(Instance.class, point.getType());
        if (lookedUp == null) {
            lookedUp = argumentOf(Provider.class, point.getType());
        }
        return lookedUp != null ? lookedUp : point.getType();
    }

    /** The class that is injected into, or null for a look-up that has no place in the code. */
    static @Nullable Class<?> ownerOf(InjectionPoint point) {
        Member member = point.getMember();
        if (member == null) {
            return null;
        }
        Bean<?> bean = point.getBean();
        Class<?> declaring = member.getDeclaringClass();
        return bean != null && declaring.isAssignableFrom(bean.getBeanClass()) ? bean.getBeanClass() : declaring;
    }

    /** The type argument of {@code type}, if that is a parameterized {@code raw}. */
    private static @Nullable Type argumentOf(Class<?> raw, Type type) {
        return type instanceof ParameterizedType generic && generic.getRawType() == raw
                ? generic.getActualTypeArguments()[0]
                : null;
    }
}
