package dev.sharpxml.internal.write;

import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The namespace bindings around the element being written, innermost last. A null prefix is the default namespace. */
final class Scope {

    static final class Binding {
        @Nullable
        Token prefix;

        String uri = "";
        int depth;

        /** Whether its declaration has been written. If not, that comes at the end of the start tag. */
        boolean declared;

        /** How many bindings up to this one are counted towards the number of an invented prefix. */
        private int countedSoFar;

        /** Whether an outer element binds the same prefix. */
        private boolean hides;

        /** Whether an inner element binds the same prefix. */
        private boolean hidden;
    }

    private static final Token XML = new Token("xml");

    private final String outerDefault;
    private final boolean innermostWins;
    private Binding[] bindings = new Binding[4];
    private int count;
    private int innermostDepth;
    private String defaultUri;

    // The last namespace that resolve() found, with its prefix: most elements are in the same one as the one before.
    private String resolvedUri;
    private @Nullable Token resolvedPrefix;

    /** If {@code innermostWins}, the default namespace beats a prefix that was declared before it. */
    Scope(String outerDefault, boolean innermostWins) {
        this.innermostWins = innermostWins;
        this.outerDefault = outerDefault;
        this.defaultUri = outerDefault;
        this.resolvedUri = outerDefault;
    }

    String defaultUri() {
        return defaultUri;
    }

    /** Whether an element can be in {@code uri} with no new declaration. If so, {@link #resolved} has its prefix. */
    boolean resolve(String uri) {
        if (uri.equals(resolvedUri)) {
            return true;
        }
        Token prefix = prefixOf(uri);
        if (prefix == null && !uri.equals(defaultUri)) {
            return false;
        }
        resolvedUri = uri;
        resolvedPrefix = prefix;
        return true;
    }

    @Nullable
    Token resolved() {
        return resolvedPrefix;
    }

    /** A prefix for {@code uri}; never the default namespace. .NET may prefer one even where the default would do. */
    @Nullable
    Token prefixOf(String uri) {
        for (int i = count - 1; i >= 0; i--) {
            Binding binding = bindings[i];
            if ((binding.prefix != null || innermostWins) && !binding.hidden && binding.uri.equals(uri)) {
                return binding.prefix;
            }
        }
        return uri.equals(Uris.XML) ? XML : null;
    }

    /** The innermost binding of {@code prefix}, which is empty for the default namespace. */
    @Nullable
    Binding binding(String prefix) {
        for (int i = count - 1; i >= 0; i--) {
            if (Markup.text(bindings[i].prefix).equals(prefix)) {
                return bindings[i];
            }
        }
        return null;
    }

    @Nullable
    String uriOf(String prefix) {
        Binding binding = binding(prefix);
        return binding != null ? binding.uri : prefix.isEmpty() ? defaultUri : prefix.equals("xml") ? Uris.XML : null;
    }

    /** Whether the element at {@code depth}, which is the innermost, binds {@code prefix}. */
    boolean bindsAt(int depth, String prefix) {
        Binding binding = innermostDepth == depth ? binding(prefix) : null;
        return binding != null && binding.depth == depth;
    }

    /** How many of the bindings were made as {@code counted}. */
    int counted() {
        return count == 0 ? 0 : bindings[count - 1].countedSoFar;
    }

    void bind(@Nullable Token prefix, String uri, int depth, boolean declared, boolean counted) {
        if (count == bindings.length) {
            bindings = Arrays.copyOf(bindings, count * 2);
        }
        if (bindings[count] == null) {
            bindings[count] = new Binding();
        }
        Binding outer = binding(Markup.text(prefix));
        if (outer != null) {
            outer.hidden = true;
        }
        Binding binding = bindings[count];
        binding.hides = outer != null;
        binding.countedSoFar = counted() + (counted ? 1 : 0);
        count++;
        binding.prefix = prefix;
        binding.uri = uri;
        binding.depth = depth;
        binding.declared = declared;
        if (prefix != null && defaultUri.isEmpty() && resolvedUri.isEmpty()) {
            // No prefix can stand for no namespace, so nothing else changes.
            innermostDepth = depth;
        } else {
            changed();
        }
    }

    /** Writes what the element at {@code depth} still owes: prefixes, the last first, and then the default. */
    void declareRest(int depth, Markup markup) {
        Binding unprefixed = null;
        for (int i = count - 1; i >= 0 && bindings[i].depth == depth; i--) {
            Binding binding = bindings[i];
            if (!binding.declared && binding.prefix == null) {
                unprefixed = binding;
            } else if (!binding.declared) {
                markup.namespace(binding.prefix, binding.uri);
            }
        }
        if (unprefixed != null) {
            markup.namespace(null, unprefixed.uri);
        }
    }

    void leave(int depth) {
        if (innermostDepth == depth) {
            while (count > 0 && bindings[count - 1].depth == depth) {
                Binding left = bindings[--count];
                Binding outer = left.hides ? binding(Markup.text(left.prefix)) : null;
                if (outer != null) {
                    outer.hidden = false;
                }
            }
            changed();
        }
    }

    private void changed() {
        Binding unprefixed = binding("");
        innermostDepth = count == 0 ? 0 : bindings[count - 1].depth;
        defaultUri = unprefixed == null ? outerDefault : unprefixed.uri;
        resolvedUri = defaultUri;
        resolvedPrefix = prefixOf(defaultUri);
    }
}
