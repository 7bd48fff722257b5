package dev.sharpxml.internal.write;

import dev.sharpxml.internal.access.Templates;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.WriterCache;
import dev.sharpxml.internal.support.Log;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the elements of one class as fast as code written for it: the getters are inlined, and no call has to look for its
 * target. It is a balanced tree of hidden classes, one for each member, so that it takes little stack.
 */
abstract class MembersWriter {
    /** Until then the plain loop does, which costs nothing to set up. It comes before the getters compile themselves. */
    private static final int USES_BEFORE_COMPILING = 100;

    /** What one copy of {@link CompiledMember} is for. Without a {@code getter}, the member takes the general way. */
    record Node(
            @Nullable MembersWriter before,
            ObjectMapping mapping,
            ContentMember member,
            @Nullable MethodHandle getter,
            @Nullable MembersWriter after) {}

    abstract void write(Output out, ValueWriter values, Object owner);

    /** Counts a use of the class, and returns its writer once that has earned its cost. */
    static @Nullable MembersWriter of(ObjectMapping mapping) {
        WriterCache cache = mapping.writerCache();
        if (cache.get() instanceof MembersWriter compiled) {
            return compiled;
        } else if (cache.isUse(USES_BEFORE_COMPILING)) {
            try {
                cache.set(compile(mapping, 0, mapping.members().contents().length));
            } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
                Log.debug("A class is still written member by member", e);
            }
        }
        return null;
    }

    private static @Nullable MembersWriter compile(ObjectMapping mapping, int from, int to)
            throws IOException, ReflectiveOperationException {
        if (from == to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        ContentMember member = mapping.members().contents()[middle];
        boolean direct = member.plain() != null
                && !member.conditional()
                && member.accessor().hasGetterHandle();
        Node node = new Node(
                compile(mapping, from, middle),
                mapping,
                member,
                direct ? member.accessor().getterHandle(member.unboxed() != null) : null,
                compile(mapping, middle + 1, to));
        return (MembersWriter) Templates.copy(MethodHandles.lookup(), "CompiledMember", List.of(node));
    }
}
