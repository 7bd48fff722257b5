package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.XmlNames;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The name of an element or an attribute, as a tag has it. It is valid.
 *
 * @param prefix empty if there is none
 * @param localOffset how many bytes come before the local name
 * @param bit one that depends on the local name alone, to rule out most repeats without comparing
 */
record TagName(Token token, String prefix, String local, int localOffset, Role role, long bit) {
    /** What the name does in an attribute. */
    enum Role {
        UNPREFIXED,
        PREFIXED,
        DECLARATION
    }

    /** Null if {@code name} is none by the rules of XML and its namespaces. */
    static @Nullable TagName of(String name, boolean interned) {
        int colon = name.indexOf(':');
        String prefix = colon < 0 ? "" : name.substring(0, colon);
        String local = name.substring(colon + 1);
        if (!XmlNames.isName(local) || (colon >= 0 && !XmlNames.isName(prefix))) {
            return null;
        }
        Role role = (colon < 0 ? local : prefix).equals("xmlns")
                ? Role.DECLARATION
                : colon < 0 ? Role.UNPREFIXED : Role.PREFIXED;
        return new TagName(
                new Token(name),
                interned ? prefix.intern() : prefix,
                interned ? local.intern() : local,
                colon < 0 ? 0 : prefix.getBytes(StandardCharsets.UTF_8).length + 1,
                role,
                1L << local.hashCode());
    }

    int length() {
        return token.length();
    }
}
