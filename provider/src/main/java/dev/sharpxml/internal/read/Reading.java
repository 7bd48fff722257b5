package dev.sharpxml.internal.read;

import dev.sharpxml.internal.support.ValueException;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** One document being read: it turns faults into exceptions, and gives back what was borrowed. */
final class Reading {

    final ValueReader values;

    private final Cursor cursor;
    private final @Nullable Workspace workspace;

    /** {@code workspace} is null if the parser is not ours to read to its end, or to close. */
    Reading(Cursor cursor, @Nullable Workspace workspace, Set<String> warned) {
        this.cursor = cursor;
        this.workspace = workspace;
        this.values = new ValueReader(cursor, warned);
    }

    /** Runs one stretch of the reading. After a failure nothing is given back, so nothing broken is used again. */
    <T extends @Nullable Object> T guarded(Supplier<T> stretch) {
        try {
            return stretch.get();
        } catch (Deferred e) {
            throw Failures.at(cursor.locator.path(e), e.position, e);
        } catch (ValueException e) {
            throw Failures.at(cursor.locator.path(), cursor.locator.position(), e);
        } catch (StackOverflowError e) {
            ValueException fault = ValueException.pastLimit(
                    "this thread's stack cannot hold elements that nest", cursor.depth() - 1L, "deep", "maxDepth");
            throw Failures.at(cursor.locator.path(), cursor.locator.position(), fault);
        }
    }

    /** Checks that nothing follows the root. */
    void finish() {
        if (workspace == null) {
            return;
        }
        while (cursor.event() != XMLStreamConstants.END_DOCUMENT) {
            cursor.next();
        }
        try {
            cursor.parser.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Closing a parser only frees its buffers", e);
        }
        workspace.giveBack();
    }
}
