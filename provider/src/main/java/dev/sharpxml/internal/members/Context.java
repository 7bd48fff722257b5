package dev.sharpxml.internal.members;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** What the account of a class needs to know of the model around it. */
public interface Context {

    /** The override of {@code member} in {@code type}, which replaces all its annotations. */
    record Replacement(Class<?> type, String member, boolean isEmpty, boolean ignores) {}

    /** That of a class on its own. */
    Context NONE = new Context() {};

    default @Nullable Replacement replacement(Class<?> type, String member) {
        return null;
    }

    /**
     * Why a property must keep to the plain rules of JavaBeans, or null if it need not. This is asked before each step
     * beyond those rules that could make a model invalid.
     */
    default @Nullable String objection(Class<?> owner, String property) {
        return null;
    }

    /** Whether an {@link Iterable} that is no collection is mapped as a list. */
    default boolean isList(Type iterable) {
        return false;
    }
}
