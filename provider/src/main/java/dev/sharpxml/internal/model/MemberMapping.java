package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import org.jspecify.annotations.Nullable;

/** A field, property or record component, and where it goes in its class's element. */
public abstract sealed class MemberMapping
        permits AttributeMember, AnyAttributeMember, ContentMember, NamespacesMember {

    /**
     * The Java side of a member.
     *
     * @param specified a member such as {@code priceSpecified}, which is also set when the member is read
     * @param shouldSerialize a method such as {@code shouldSerializePrice()}
     * @param alias whether it is only a second spelling of another member, which is read but never written
     */
    public record Source(
            Class<?> owner,
            Accessor accessor,
            @Nullable Accessor specified,
            @Nullable Accessor shouldSerialize,
            boolean alias) {

        public Source(
                Class<?> owner, Accessor accessor, @Nullable Accessor specified, @Nullable Accessor shouldSerialize) {
            this(owner, accessor, specified, shouldSerialize, false);
        }
    }

    private final Source source;
    private final Accessor accessor;
    private final boolean conditional;

    MemberMapping(Source source) {
        this.source = source;
        this.accessor = source.accessor();
        this.conditional = source.specified() != null || source.shouldSerialize() != null || source.alias();
    }

    final Source source() {
        return source;
    }

    /** The class that declares the member. */
    public final Class<?> owner() {
        return source.owner();
    }

    public final Accessor accessor() {
        return accessor;
    }

    public final boolean conditional() {
        return conditional;
    }

    public final boolean isAlias() {
        return source.alias();
    }

    public final boolean isWritten(Object owner) {
        return !conditional
                || (!source.alias() && allows(source.shouldSerialize(), owner) && allows(source.specified(), owner));
    }

    private static boolean allows(@Nullable Accessor condition, Object owner) {
        return condition == null || Boolean.TRUE.equals(condition.get(owner));
    }

    public final void markRead(Object owner) {
        if (conditional && source.specified() != null) {
            source.specified().set(owner, true);
        }
    }

    /** The scalar that can take this member without boxing, if there is one. */
    static @Nullable PrimitiveScalar unboxed(Accessor accessor, TypeMapping type) {
        return accessor.type().isPrimitive()
                        && type instanceof SimpleMapping simple
                        && simple.scalar() instanceof PrimitiveScalar primitive
                ? primitive
                : null;
    }
}
