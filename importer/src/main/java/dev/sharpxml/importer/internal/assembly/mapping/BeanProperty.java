package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.JavaType;

/**
 * A member, as a property in Java.
 *
 * @param type the member's own, unless the XML holds another that only .NET can convert it from
 * @param isWritten whether it is in the XML
 * @param hasLogic whether it is only a stand-in for accessors that do more than keep a value
 */
public record BeanProperty(
        Member member, String name, ClrType type, JavaType javaType, boolean isWritten, boolean hasLogic) {

    public boolean isConverted() {
        return !type.equals(member.type());
    }

    /** A collection that is filled in place. */
    public boolean isReadOnly() {
        return isWritten && member.isReadOnly();
    }
}
