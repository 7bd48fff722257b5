package dev.sharpxml.jaxrs;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Carries a value that a runtime would not offer to our reader or writer: a null result or a {@code String}, each of
 * which {@link WebConventions} may have as XML.
 */
record WrappedEntity(@Nullable Object value, Type type) {

    static @Nullable Object unwrap(@Nullable Object entity) {
        return entity instanceof WrappedEntity wrapped ? wrapped.value : entity;
    }
}
