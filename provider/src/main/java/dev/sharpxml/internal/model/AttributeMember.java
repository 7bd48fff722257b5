package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import org.jspecify.annotations.Nullable;

/** A member that is an attribute. */
public final class AttributeMember extends MemberMapping {

    private final XmlName name;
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
        this.type = type;
        this.list = list;
        this.defaultValue = defaultValue;
        this.unboxed = defaultValue == null ? unboxed(source.accessor(), type) : null;
    }

    public XmlName name() {
        return name;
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
