package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** A member that is an attribute. */
public final class AttributeMember extends MemberMapping {

    private final XmlName name;
    private final Token start;
    private final boolean declaresPrefix;
    private final TypeMapping type;
    private final @Nullable Container list;
    private final @Nullable DefaultValue defaultValue;
    private final @Nullable PrimitiveScalar unboxed;

    public AttributeMember(
            Source source,
            XmlName name,
            TypeMapping type,
            @Nullable Container list,
            @Nullable DefaultValue defaultValue) {
        super(source);
        this.name = name;
        this.start = name.token().between(" ", "=\"");
        this.type = type;
        this.list = list;
        this.defaultValue = defaultValue;
        this.declaresPrefix = name.namespace().equals(Uris.XMLNS);
        this.unboxed = defaultValue == null && !declaresPrefix ? unboxed(source.accessor(), type) : null;
    }

    public XmlName name() {
        return name;
    }

    /** From the space before the name to the opening quote, with no prefix. */
    public Token start() {
        return start;
    }

    /** Whether this is a namespace declaration, whose local name is the prefix and whose value is the namespace. */
    public boolean declaresPrefix() {
        return declaresPrefix;
    }

    /** The type of the value, or of each item. It is simple, or converts to what is. */
    public TypeMapping type() {
        return type;
    }

    public @Nullable Container list() {
        return list;
    }

    public @Nullable DefaultValue defaultValue() {
        return defaultValue;
    }

    public @Nullable PrimitiveScalar unboxed() {
        return unboxed;
    }
}
