package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.support.Uris;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements that are open and the namespaces that they declare: all that a new parser needs, to take over. */
public final class OpenElements {
    private String[] prefixes = new String[8];
    private String[] locals = new String[8];

    /** How many declarations each element's ancestors have. */
    private int[] inherited = new int[8];

    private int depth;

    /** A prefix and its namespace in turn, the innermost last. */
    private String[] declarations = new String[8];

    private int declared;
    private String defaultNamespace = "";

    public int depth() {
        return depth;
    }

    /** Opens an element, whose declarations come next. */
    public void open(String prefix, String local) {
        if (depth == locals.length) {
            prefixes = Arrays.copyOf(prefixes, 2 * depth);
            locals = Arrays.copyOf(locals, 2 * depth);
            inherited = Arrays.copyOf(inherited, 2 * depth);
        }
        prefixes[depth] = prefix;
        locals[depth] = local;
        inherited[depth++] = declared;
    }

    public void declare(String prefix, String uri) {
        if (2 * declared == declarations.length) {
            declarations = Arrays.copyOf(declarations, 4 * declared);
        }
        declarations[2 * declared] = prefix;
        declarations[2 * declared++ + 1] = uri;
        defaultNamespace = prefix.isEmpty() ? uri : defaultNamespace;
    }

    public void close() {
        int outer = inherited[--depth];
        if (outer < declared) {
            Arrays.fill(declarations, 2 * outer, 2 * declared, null);
            declared = outer;
            defaultNamespace = Uris.orEmpty(declaredFor(""));
        }
    }

    String defaultNamespace() {
        return defaultNamespace;
    }

    /** Null if the prefix is not declared. */
    @Nullable
    String namespace(String prefix) {
        if (prefix.isEmpty()) {
            return defaultNamespace;
        }
        String uri = declaredFor(prefix);
        return uri == null && prefix.equals("xml") ? Uris.XML : uri;
    }

    private @Nullable String declaredFor(String prefix) {
        for (int i = declared - 1; i >= 0; i--) {
            if (prefix(i).equals(prefix)) {
                return uri(i);
            }
        }
        return null;
    }

    /** How many declarations are in scope, hidden ones too. */
    int declared() {
        return declared;
    }

    /** The index of the innermost element's first declaration. */
    int firstOwn() {
        return inherited[depth - 1];
    }

    String prefix(int declaration) {
        return declarations[2 * declaration];
    }

    String uri(int declaration) {
        return declarations[2 * declaration + 1];
    }

    /** Their start tags, on one line, with no attributes but the declarations. */
    public String startTags() {
        StringBuilder tags = new StringBuilder();
        for (int level = 0; level < depth; level++) {
            tags.append('<')
                    .append(prefixes[level].isEmpty() ? "" : prefixes[level] + ":")
                    .append(locals[level]);
            for (int i = inherited[level]; i < (level + 1 < depth ? inherited[level + 1] : declared); i++) {
                tags.append(prefix(i).isEmpty() ? " xmlns" : " xmlns:")
                        .append(prefix(i))
                        .append("=\"");
                uri(i).codePoints().forEach(c -> {
                    if (c < ' ' || c == '"' || c == '<' || c == '&') {
                        tags.append("&#").append(c).append(';');
                    } else {
                        tags.appendCodePoint(c);
                    }
                });
                tags.append('"');
            }
            tags.append('>');
        }
        return tags.toString();
    }
}
