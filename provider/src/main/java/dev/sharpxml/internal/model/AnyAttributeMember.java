package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;

/** The {@code Map<QName, String>} of the attributes that no other member takes. */
public final class AnyAttributeMember extends MemberMapping {

    private final Container map;

    public AnyAttributeMember(Source source, Container map) {
        super(source);
        this.map = map;
    }

    public Container map() {
        return map;
    }
}
