package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;

/** Puts classes into the code that a message advises, so that it compiles. */
final class Advice {
    private Advice() {}

    /** Whether an annotation elsewhere can name the class. */
    static boolean canBeNamed(Class<?> type) {
        return type.getCanonicalName() != null && (!Types.isPlatform(type) || Modifier.isPublic(type.getModifiers()));
    }

    static String classLiteral(Class<?> type) {
        return type.getSimpleName() + ".class";
    }
}
