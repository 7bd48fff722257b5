package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Token;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The caller's prefixes, ready to be declared on a root. */
final class Prefixes {

    private final Map<String, String> uris;
    private final @Nullable Token[] tokens;
    private final String[] values;

    /** Each binding's attribute, unless it is the default namespace's or a character in it may need escaping. */
    private final @Nullable Token[] declarations;

    private final boolean areDefaults;

    Prefixes(XmlSerializerNamespaces namespaces) {
        areDefaults = namespaces.equals(XmlSerializerNamespaces.defaults());
        uris = namespaces.asMap();
        tokens = new Token[uris.size()];
        values = new String[uris.size()];
        declarations = new Token[uris.size()];
        int i = 0;
        for (Map.Entry<String, String> binding : uris.entrySet()) {
            tokens[i] = binding.getKey().isEmpty() ? null : new Token(binding.getKey());
            declarations[i] = declaration(binding.getKey(), binding.getValue());
            values[i++] = binding.getValue().intern();
        }
    }

    private static @Nullable Token declaration(String prefix, String uri) {
        for (int i = 0; i < uri.length(); i++) {
            char c = uri.charAt(i);
            if (c < ' ' || c >= '~' || "<>&\"\\".indexOf(c) >= 0) {
                return null;
            }
        }
        return prefix.isEmpty() ? null : new Token("xmlns:" + prefix + "=\"" + uri + "\"");
    }

    /**
     * Starts an element as .NET's serializer starts a class, a list or a nil: with the caller's prefixes if it is the
     * root, and with those of its {@code own} member for declarations.
     */
    static @Nullable Token start(
            Output out, XmlName name, @Nullable Prefixes given, @Nullable XmlSerializerNamespaces own) {
        Prefixes callers = given != null && own != null && given.areDefaults ? given.withoutThoseRebound(own) : given;
        String uri = name.namespace();
        Token chosen = callers == null || uri.isEmpty() ? null : callers.choose(uri, out);
        if (chosen == null && own != null && !uri.isEmpty()) {
            for (Map.Entry<String, String> binding : own.asMap().entrySet()) {
                if (chosen == null
                        && !binding.getKey().isEmpty()
                        && binding.getValue().equals(uri)) {
                    chosen = new Token(binding.getKey());
                }
            }
        }
        String ownDefault = own == null ? null : own.asMap().get("");
        if (chosen == null && ownDefault != null && !ownDefault.equals(uri) && !uri.isEmpty()) {
            chosen = prefixed(uri, out, Map.of());
        }
        Token prefix = chosen != null ? out.start(chosen, name) : out.start(name);
        if (callers != null) {
            callers.declare(out, prefix);
        }
        if (own != null) {
            declareOwn(out, own);
        }
        return prefix;
    }

    /** A document may have used {@code xsd} for another namespace. Nobody asked for the default prefixes, so they give way. */
    private Prefixes withoutThoseRebound(XmlSerializerNamespaces own) {
        Map<String, String> rest = new LinkedHashMap<>(uris);
        boolean rebound = rest.entrySet()
                .removeIf(binding -> !own.asMap()
                        .getOrDefault(binding.getKey(), binding.getValue())
                        .equals(binding.getValue()));
        return rebound ? new Prefixes(XmlSerializerNamespaces.of(rest)) : this;
    }

    /** A prefix for {@code uri}, where the default namespace will not do. */
    static Token prefixed(String uri, Output out, Map<String, String> taken) {
        Token prefix = out.scope().prefixOf(uri);
        return prefix != null ? prefix : out.nextQ(taken);
    }

    private @Nullable Token choose(String uri, Output out) {
        Token chosen = null;
        boolean defaultIsTaken = false;
        for (int i = 0; i < tokens.length; i++) {
            if (tokens[i] == null) {
                defaultIsTaken = !values[i].equals(uri)
                        && !(values[i].isEmpty() && out.rules().has(Behavior.UNPREFIXED_ROOT));
            } else if (values[i].equals(uri)) {
                chosen = tokens[i];
            }
        }
        return chosen == null && defaultIsTaken ? prefixed(uri, out, uris) : chosen;
    }

    private void declare(Output out, @Nullable Token rootPrefix) {
        for (int i = 0; i < tokens.length; i++) {
            Token prefix = tokens[i];
            if (values[i].isEmpty() || out.scope().resolve(values[i])) {
                continue;
            }
            if (prefix == null && rootPrefix == null) {
                // The default namespace is the root's to choose, and .NET gives up on the rest too.
                return;
            }
            Token declaration = declarations[i];
            if (prefix != null && out.scope().binding(prefix.text()) != null) {
                out.declare(prefix.text(), values[i]);
            } else if (prefix != null && declaration != null) {
                out.declare(prefix, values[i], declaration);
            } else {
                out.declare(prefix, values[i]);
            }
        }
    }

    private static void declareOwn(Output out, XmlSerializerNamespaces own) {
        for (Map.Entry<String, String> binding : own.asMap().entrySet()) {
            String uri = binding.getValue();
            if (uri.isEmpty()
                    || !out.scope().resolve(uri)
                    || !Markup.text(out.scope().resolved()).equals(binding.getKey())) {
                out.declare(binding.getKey(), uri);
            }
        }
    }
}
