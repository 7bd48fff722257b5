package dev.sharpxml.internal.model;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.support.ValueException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value that is written as another: by the user's {@code converter}, by taking it out of a {@code transparent} record
 * or, with neither, by taking it out of an {@link Optional}.
 */
public record ConvertedMapping(
        Class<?> javaClass,
        @Nullable XmlConverter<Object, Object> converter,
        @Nullable TransparentRecord transparent,
        TypeMapping target)
        implements TypeMapping {

    public ConvertedMapping(Class<?> javaClass, @Nullable XmlConverter<Object, Object> converter, TypeMapping target) {
        this(javaClass, converter, null, target);
    }

    public @Nullable Object toXml(Object value) {
        if (transparent != null) {
            return transparent.component().get(value);
        }
        try {
            if (converter == null) {
                return Optionals.unwrap(value);
            }
            // A converter may read fields, which a proxy leaves empty.
            return converter.toXml(value.getClass() == javaClass ? value : Proxies.target(value));
        } catch (RuntimeException e) {
            throw ValueException.thrownBy("the converter failed", e);
        }
    }

    public @Nullable Object fromXml(@Nullable Object xml) {
        if (converter == null) {
            return transparent != null ? transparent.wrap(xml) : Optionals.wrap(javaClass, xml);
        }
        try {
            return xml == null ? null : converter.fromXml(xml);
        } catch (RuntimeException e) {
            throw ValueException.thrownBy("the value cannot be converted", e);
        }
    }

    @Override
    public XmlName typeName() {
        return target.typeName();
    }

    @Override
    public TypeMapping written() {
        return target.written();
    }
}
