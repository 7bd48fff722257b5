package dev.sharpxml.internal.write;

import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.CompactScalar;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Gives every name its prefix, and every prefix its declaration, where and as .NET's writers would. */
final class Output {

    private final Markup markup;
    private final Scope scope;
    private final int maxDepth;
    private final boolean omitDuplicates;

    private final boolean countsPrefixes;

    /** Null until a prefix is borrowed, and always if prefixes are not counted. */
    private @Nullable BorrowedPrefixes borrowed;

    private int depth;
    private boolean owesDeclarations;
    private int inventedInTag;
    private int lastQ;

    /** The prefix of the start tag being written. */
    private @Nullable Token tagPrefix;

    Output(Markup markup, String outerDefault, XmlWriterSettings settings) {
        this.markup = markup;
        this.scope = new Scope(outerDefault, markup.rules.has(Behavior.INNERMOST_DECLARATION_WINS));
        this.countsPrefixes = markup.rules.has(Behavior.COUNTED_PREFIXES);
        this.maxDepth = settings.maxDepth();
        this.omitDuplicates = settings.namespaceHandling() == XmlWriterSettings.NamespaceHandling.OMIT_DUPLICATES;
    }

    int depth() {
        return depth;
    }

    ValueRules rules() {
        return markup.rules;
    }

    Scope scope() {
        return scope;
    }

    /** Starts an element, and returns the prefix to end it with. */
    @Nullable
    Token start(XmlName name) {
        return isReadyFor(name) ? startTag(scope.resolved(), name) : start(null, name);
    }

    /** Starts an element with just this {@code prefix}, or with none. */
    @Nullable
    Token start(@Nullable Token prefix, XmlName name) {
        settle();
        if (depth >= maxDepth) {
            throw ValueException.pastLimit("the elements nest", maxDepth, "deep", "maxDepth");
        }
        startTag(prefix, name);
        if (!name.namespace().equals(prefix == null ? scope.defaultUri() : scope.uriOf(prefix.text()))) {
            bindLater(prefix, name.namespace());
        }
        return prefix;
    }

    private @Nullable Token startTag(@Nullable Token prefix, XmlName name) {
        markup.startTag(prefix, name);
        tagPrefix = prefix;
        inventedInTag = 0;
        depth++;
        if (borrowed != null) {
            borrowed.startTag(depth);
        }
        return prefix;
    }

    void end(@Nullable Token prefix, XmlName name) {
        settle();
        markup.endTag(prefix, name);
        scope.leave(depth--);
    }

    /** Whether an element of this name can come next, with the prefix that the scope has just resolved. */
    private boolean isReadyFor(XmlName name) {
        settle();
        return scope.resolve(name.namespace()) && depth < maxDepth;
    }

    private void settle() {
        if (owesDeclarations) {
            owesDeclarations = false;
            scope.declareRest(depth, markup);
        }
    }

    private void bindLater(@Nullable Token prefix, String uri) {
        checkBinding(Markup.text(prefix), uri);
        bind(prefix, uri, false);
        owesDeclarations = true;
    }

    private void bind(@Nullable Token prefix, String uri, boolean declared) {
        scope.bind(prefix, uri, depth, declared, isNewToTag(Markup.text(prefix)));
    }

    private static void checkBinding(String prefix, String uri) {
        String fault = XmlNames.bindingFault(prefix, uri);
        if (fault != null) {
            throw new ValueException(fault);
        }
    }

    void element(XmlName name, String text) {
        if (!text.isEmpty() && isReadyFor(name)) {
            markup.element(scope.resolved(), name, text);
        } else {
            Token prefix = start(name);
            if (!text.isEmpty()) {
                text(text);
            }
            end(prefix, name);
        }
    }

    void element(XmlName name, CompactScalar scalar, Object value) {
        if (isReadyFor(name)) {
            markup.element(scope.resolved(), name, scalar, value);
        } else {
            element(name, scalar.format(value, markup.rules));
        }
    }

    void element(XmlName name, EnumScalar scalar, Object value) {
        Token plain = scalar.plainSpelling(value, markup.rules);
        if (plain != null && isReadyFor(name)) {
            markup.element(scope.resolved(), name, plain);
        } else {
            element(name, scalar.format(value, markup.rules));
        }
    }

    void elementOfBits(XmlName name, PrimitiveScalar scalar, long bits) {
        if (isReadyFor(name)) {
            markup.elementOfBits(scope.resolved(), name, scalar, bits);
        } else {
            element(name, scalar, scalar.box(bits));
        }
    }

    void attribute(XmlName name, String value) {
        markup.attribute(attributePrefix(name), name, value);
    }

    void attribute(XmlName name, CompactScalar scalar, Object value) {
        markup.attribute(attributePrefix(name), name, scalar, value);
    }

    void attributeOfBits(XmlName name, PrimitiveScalar scalar, long bits) {
        markup.attributeOfBits(attributePrefix(name), name, scalar, bits);
    }

    /** An attribute that comes with a value, and may be a namespace declaration. It keeps its prefix if it can. */
    void attribute(QName name, String value) {
        String uri = name.getNamespaceURI();
        String local = name.getLocalPart();
        if (uri.equals(Uris.XMLNS) || (uri.isEmpty() && local.equals("xmlns"))) {
            declare(local.equals("xmlns") ? "" : local, value);
            return;
        }
        XmlName checked = XmlName.checked(uri, local);
        Token prefix = null;
        if (!uri.isEmpty() && !name.getPrefix().isEmpty() && !uri.equals(Uris.XML)) {
            String bound = scope.uriOf(name.getPrefix());
            prefix = bound == null || bound.equals(uri) ? new Token(name.getPrefix()) : null;
            if (bound == null) {
                bindLater(prefix, uri);
            }
        }
        markup.attribute(prefix != null ? counted(prefix) : attributePrefix(checked), checked, value);
    }

    private @Nullable Token attributePrefix(XmlName name) {
        return name.namespace().isEmpty() ? null : prefixOrInvented(name);
    }

    private Token prefixOrInvented(XmlName attribute) {
        Token prefix = scope.prefixOf(attribute.namespace());
        if (prefix == null) {
            prefix = new Token(invented());
            bindLater(prefix, attribute.namespace());
        }
        return !countsPrefixes || isKeptApart(attribute) ? prefix : counted(prefix);
    }

    /** .NET keeps these two apart from its namespaces. */
    private static boolean isKeptApart(XmlName attribute) {
        return attribute.namespace().equals(Uris.XML)
                && (attribute.local().equals("lang") || attribute.local().equals("space"));
    }

    private String invented() {
        String prefix;
        int tries = 0;
        do {
            prefix = countsPrefixes
                    ? "p" + namespacesOnStack() + (tries++ == 0 ? "" : tries - 2)
                    : "d" + depth + "p" + ++inventedInTag;
        } while (scope.uriOf(prefix) != null);
        return prefix;
    }

    /**
     * What {@code XmlWriter.Create} has on its stack: an entry for each open element, and one for each other prefix that its start
     * tag declares or gives an attribute.
     */
    private int namespacesOnStack() {
        return depth + scope.counted() + (borrowed == null ? 0 : borrowed.size());
    }

    private Token counted(Token prefix) {
        count(prefix.text());
        return prefix;
    }

    private void count(String prefix) {
        if (countsPrefixes && isNewToTag(prefix) && !scope.bindsAt(depth, prefix)) {
            if (borrowed == null) {
                borrowed = new BorrowedPrefixes();
            }
            borrowed.add(prefix, depth);
        }
    }

    /** Whether neither the name of the start tag being written nor an attribute in it has taken {@code prefix} from outside. */
    private boolean isNewToTag(String prefix) {
        return !(tagPrefix == null ? prefix.isEmpty() : prefix.equals(tagPrefix.text()))
                && (borrowed == null || !borrowed.has(prefix, depth));
    }

    /** Declares a prefix here and now. One that the element's own name has may only be confirmed. */
    void declare(String prefix, String uri) {
        checkBinding(prefix, uri);
        Scope.Binding binding = scope.binding(prefix);
        boolean inThisTag = binding != null && binding.depth == depth;
        boolean same = uri.equals(scope.uriOf(prefix));
        if (!same && (inThisTag || Markup.text(tagPrefix).equals(prefix))) {
            throw new ValueException((prefix.isEmpty() ? "the default namespace" : "the prefix " + Quotes.quote(prefix))
                    + " cannot be " + Quotes.quote(uri) + " on an element that uses it for another namespace");
        }
        if (binding != null && inThisTag) {
            if (!binding.declared) {
                binding.declared = true;
                markup.namespace(binding.prefix, uri);
            }
        } else if (same && omitDuplicates) {
            count(prefix);
        } else {
            declare(prefix.isEmpty() ? null : new Token(prefix), uri);
        }
    }

    /** Declares a prefix that is known to be valid and free. */
    void declare(@Nullable Token prefix, String uri) {
        bind(prefix, uri, true);
        markup.namespace(prefix, uri);
    }

    /** As {@link #declare(Token, String)}, with the {@code declaration} spelt out. */
    void declare(Token prefix, String uri, Token declaration) {
        bind(prefix, uri, true);
        markup.namespace(prefix, uri, declaration);
    }

    /** The text of a qualified name, which may declare a prefix in the start tag being written. */
    String qualify(String uri, String local) {
        Token prefix = qualifier(uri);
        return prefix == null ? local : prefix.text() + ':' + local;
    }

    void xsiType(XmlName type) {
        Token prefix = qualifier(type.namespace());
        markup.attribute(prefixOrInvented(XmlName.TYPE), XmlName.TYPE, prefix, type);
    }

    private @Nullable Token qualifier(String uri) {
        if (uri.isEmpty() || scope.resolve(uri)) {
            return uri.isEmpty() ? null : scope.resolved();
        }
        Token prefix = nextQ(Map.of());
        checkBinding(prefix.text(), uri);
        declare(prefix, uri);
        return prefix;
    }

    /** The next of {@code q1}, {@code q2} and so on that is free. */
    Token nextQ(Map<String, String> alsoTaken) {
        String prefix;
        do {
            prefix = "q" + ++lastQ;
        } while (alsoTaken.containsKey(prefix) || scope.uriOf(prefix) != null || markup.isTaken(prefix));
        return new Token(prefix);
    }

    /** Empty text leaves an element empty, in some dialects. */
    void text(String text) {
        if (!text.isEmpty() || markup.rules.has(Behavior.EMPTY_TEXT_IS_CONTENT)) {
            content().text(text);
        }
    }

    void comment(String text) {
        if (text.contains("--") || text.endsWith("-")) {
            throw new ValueException("a comment cannot have \"--\" in it, or end with \"-\"");
        }
        content().comment(Characters.checked(text, true));
    }

    void instruction(String target, String data) {
        if (!XmlNames.isName(target) || target.equalsIgnoreCase("xml") || data.contains("?>")) {
            throw new ValueException("the processing instruction " + Quotes.quote(target) + " is not well-formed");
        }
        content().instruction(target, Characters.checked(data, true));
    }

    /** The markup, ready for what goes between the current element's tags. */
    Markup content() {
        settle();
        return markup;
    }
}
