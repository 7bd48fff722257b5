package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where a type is used, which decides much of its mapping.
 *
 * @param site the member, for messages; empty at the root
 * @param namespace what the type and its elements inherit
 * @param marks the member's, for the items of its lists
 * @param nestingLevel how many lists deep inside the member this is
 * @param converter the one that the member names, until a type is met that it converts
 */
record Use(
        String site,
        String namespace,
        String dataType,
        Marks marks,
        int nestingLevel,
        @Nullable XmlConverter<?, ?> converter) {

    static Use of(String site, String namespace) {
        return new Use(site, namespace, "", Marks.NONE, 0, null);
    }

    /** Inside the element or attribute that {@code mark} describes. */
    Use within(Mark mark) {
        return new Use(site, mark.namespace(namespace), mark.dataType(), marks, nestingLevel, converter);
    }

    Use deeper() {
        return new Use(site, namespace, dataType, marks, nestingLevel + 1, converter);
    }

    Use converted() {
        return new Use(site, namespace, dataType, marks, nestingLevel, null);
    }

    /** The member or, at the root, the type. */
    String siteOr(Type type) {
        return site.isEmpty() ? Types.simpleName(type) : site;
    }
}
