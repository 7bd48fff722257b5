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
 * @param wrapperNamespace that of the outermost of those lists, which the items of all of them inherit
 * @param converter the one that the member names, until a type is met that it converts
 */
record TypeUsage(
        String site,
        String namespace,
        String dataType,
        Marks marks,
        int nestingLevel,
        @Nullable String wrapperNamespace,
        @Nullable XmlConverter<?, ?> converter) {

    static TypeUsage of(String site, String namespace) {
        return of(site, namespace, Marks.NONE, null);
    }

    static TypeUsage of(String site, String namespace, Marks marks, @Nullable XmlConverter<?, ?> converter) {
        return new TypeUsage(site, namespace, "", marks, 0, null, converter);
    }

    /** Inside the element that {@code mark} describes. */
    TypeUsage within(Mark mark) {
        return new TypeUsage(
                site, mark.namespace(namespace), mark.dataType(), marks, nestingLevel, wrapperNamespace, converter);
    }

    /** Among the items of a list that is used here. */
    TypeUsage amongItems() {
        String inherited = wrapperNamespace != null ? wrapperNamespace : namespace;
        return new TypeUsage(site, inherited, dataType, marks, nestingLevel + 1, inherited, converter);
    }

    /** Where the member's marks do not reach, as in an attribute's list or a map's key. */
    TypeUsage unmarked(String ownDataType) {
        return new TypeUsage(site, namespace, ownDataType, Marks.NONE, nestingLevel, wrapperNamespace, converter);
    }

    TypeUsage converted() {
        return new TypeUsage(site, namespace, dataType, marks, nestingLevel, wrapperNamespace, null);
    }

    /** The member or, at the root, the type. */
    String siteOr(Type type) {
        return site.isEmpty() ? Types.simpleName(type) : site;
    }
}
