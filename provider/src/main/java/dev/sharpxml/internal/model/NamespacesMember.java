package dev.sharpxml.internal.model;

import dev.sharpxml.XmlSerializerNamespaces;

/** The {@link XmlSerializerNamespaces} declared on a class's element. */
public final class NamespacesMember extends MemberMapping {

    public NamespacesMember(Source source) {
        super(source);
    }
}
