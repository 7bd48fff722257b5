package dev.sharpxml.internal.model;

import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first release wrote an {@link Iterable} that is no collection as an empty element named after its class, such as
 * {@code <Shelf />}. It is now a list, {@code <ArrayOfString>}, and is read under both names.
 */
public final class FormerNames {

    private static final String LIST_PREFIX = "ArrayOf";

    private FormerNames() {}

    /** Whether the element is named after its type, and had this name in the first release. */
    public static boolean fits(ElementMapping element, String namespace, String local) {
        return element.name().is(namespace, element.type().typeName().local()) && fits(element.type(), local);
    }

    /** The one of {@code elements} that had this name, if any did. */
    public static @Nullable ElementMapping among(List<ElementMapping> elements, String namespace, String local) {
        for (ElementMapping element : elements) {
            if (fits(element, namespace, local)) {
                return element;
            }
        }
        return null;
    }

    /** The one of {@code types} that an {@code xsi:type} with this local name stood for, if any. */
    public static @Nullable TypeMapping among(Collection<TypeMapping> types, String local) {
        for (TypeMapping type : types) {
            if (fits(type, local)) {
                return type;
            }
        }
        return null;
    }

    private static boolean fits(TypeMapping type, String local) {
        if (!(type.written() instanceof ListMapping list)
                || !list.typeName().local().startsWith(LIST_PREFIX)) {
            return false;
        }
        Class<?> raw = list.javaClass();
        if (!wasClass(raw)) {
            // A list of them was named after them too: ArrayOfShelf.
            ElementMapping item = list.items().only();
            return item != null
                    && local.startsWith(LIST_PREFIX)
                    && fits(item.type(), local.substring(LIST_PREFIX.length()));
        }
        String name = NameEscapes.encode(raw.getSimpleName());
        return local.equals(name) || (raw.getTypeParameters().length > 0 && local.startsWith(name + "Of"));
    }

    private static boolean wasClass(Class<?> list) {
        return Iterable.class.isAssignableFrom(list)
                && !Collection.class.isAssignableFrom(list)
                && !Types.isPlatform(list);
    }
}
