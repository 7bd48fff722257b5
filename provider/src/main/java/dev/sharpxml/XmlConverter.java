package dev.sharpxml;

import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.function.Function;

/**
 * Maps a type by way of another that the serializer knows, such as a colour as an {@code Integer}. Register it with
 * {@link XmlSerializerFactory.Builder#converter}, or name it on a member with
 * {@link dev.sharpxml.annotation.XmlConvert}. A converter is shared between threads, and never sees null.
 *
 * @param <T> the type in the model
 * @param <X> the type that is written in its place: a scalar, a class or a list
 */
public interface XmlConverter<T, X> {

    /** What to write in place of {@code value}. */
    X toXml(T value);

    /** The value that {@code xml} stands for. An exception from here is reported with the path and the line. */
    T fromXml(X xml);

    /** The type {@code T}. By default it is taken from the class's declaration. */
    default Type valueType() {
        return Types.argument(getClass(), XmlConverter.class, 0);
    }

    /** The type {@code X}. By default it is taken from the class's declaration. */
    default Type xmlType() {
        return Types.argument(getClass(), XmlConverter.class, 1);
    }

    /** A converter made of two functions: {@code of(Money.class, String.class, Money::toString, Money::parse)}. */
    static <T, X> XmlConverter<T, X> of(
            Class<T> valueType,
            Class<X> xmlType,
            Function<? super T, ? extends X> toXml,
            Function<? super X, ? extends T> fromXml) {
        return new XmlConverter<>() {
            @Override
            public X toXml(T value) {
                return toXml.apply(value);
            }

            @Override
            public T fromXml(X xml) {
                return fromXml.apply(xml);
            }

            @Override
            public Type valueType() {
                return valueType;
            }

            @Override
            public Type xmlType() {
                return xmlType;
            }
        };
    }
}
