package dev.sharpxml.internal.write;

import dev.sharpxml.internal.access.Templates;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.ValueException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * The template that {@link MembersWriter} copies once for each member; this class itself is never loaded. Every test of a
 * constant below disappears when the JIT compiles a copy.
 */
final class CompiledMember extends MembersWriter {
    private static final Node NODE = Templates.constant(MethodHandles.lookup(), Node.class, 0);
    private static final @Nullable MembersWriter BEFORE = NODE.before();
    private static final @Nullable MembersWriter AFTER = NODE.after();
    private static final @Nullable MethodHandle GETTER = NODE.getter();
    private static final @Nullable ElementMapping ELEMENT = NODE.member().plain();
    private static final @Nullable PrimitiveScalar UNBOXED = NODE.member().unboxed();

    @Override
    void write(Output out, ValueWriter values, Object owner) {
        if (BEFORE != null) {
            BEFORE.write(out, values, owner);
        }
        if (GETTER == null || ELEMENT == null) {
            values.objects.member(NODE.mapping(), NODE.member(), owner);
        } else if (UNBOXED != null) {
            try {
                out.elementOfBits(ELEMENT.name(), UNBOXED, getBits(owner));
            } catch (ValueException e) {
                throw WriteFailure.in(ELEMENT.name(), 0, null, e);
            }
        } else {
            Object value = get(ELEMENT.name(), owner);
            boolean done = value != null || !ELEMENT.nullable();
            try {
                if (value != null && ELEMENT.type() instanceof SimpleMapping simple) {
                    values.simple(ELEMENT.name(), simple.scalar(), value);
                } else if (value != null) {
                    done = values.writtenAsDeclared(ELEMENT.name(), ELEMENT.type(), value, ELEMENT.nullable());
                }
            } catch (RuntimeException e) {
                throw WriteFailure.in(ELEMENT.name(), 0, value, e);
            }
            if (!done) {
                values.element(ELEMENT.name(), ELEMENT.type(), value, ELEMENT.nullable(), 0);
            }
        }
        if (AFTER != null) {
            AFTER.write(out, values, owner);
        }
    }

    private static @Nullable Object get(XmlName name, Object owner) {
        try {
            return (Object) Objects.requireNonNull(GETTER).invokeExact(owner);
        } catch (Throwable thrown) {
            throw WriteFailure.in(name, 0, null, NODE.member().accessor().getterFailed(thrown));
        }
    }

    private static long getBits(Object owner) {
        try {
            return (long) Objects.requireNonNull(GETTER).invokeExact(owner);
        } catch (Throwable thrown) {
            throw NODE.member().accessor().getterFailed(thrown);
        }
    }
}
