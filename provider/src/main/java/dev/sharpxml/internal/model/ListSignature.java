package dev.sharpxml.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What must be equal for two lists to share an XML type. */
public final class ListSignature {
    private ListSignature() {}

    /** {@code identity} tells the types of the items apart. */
    public static List<Object> of(List<ElementMapping> items, Function<TypeMapping, Object> identity) {
        List<Object> signature = new ArrayList<>();
        for (ElementMapping item : items) {
            TypeMapping type = item.type().written();
            signature.add(item.name());
            signature.add(identity.apply(type));
            // A box may stand for C#'s int as well as for its int?, so it must not tell two lists apart.
            signature.add(!type.isValueType() && item.nullable());
            if (type instanceof ObjectMapping entry && entry.javaClass() == Map.Entry.class) {
                for (ContentMember part : entry.members().contents()) {
                    signature.add(of(part.content().elements(), identity));
                }
            }
        }
        return signature;
    }
}
