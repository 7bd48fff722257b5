package dev.sharpxml.internal.model;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The name of an element, an attribute or a type. The local part is already a valid XML name. */
public final class XmlName {

    public static final XmlName ANY_TYPE = of(Uris.XSD, "anyType");
    public static final XmlName NIL = of(Uris.XSI, "nil");
    public static final XmlName SPACE = of(Uris.XML, "space");
    public static final XmlName TYPE = of(Uris.XSI, "type");

    private final String namespace;
    private final String local;
    private final Token token;
    private final Token startTag;
    private final Token endTag;

    private XmlName(String namespace, String local) {
        this.namespace = namespace;
        this.local = local;
        this.token = new Token(local);
        this.startTag = token.between("<", ">");
        this.endTag = token.between("</", ">");
    }

    /** A name in the model. Like the parser's names it is interned, so that a match is nearly always an identity. */
    public static XmlName of(String namespace, String local) {
        return new XmlName(namespace.intern(), local.intern());
    }

    static XmlName of(QName name) {
        return of(name.getNamespaceURI(), name.getLocalPart());
    }

    /** A name that comes with a value, and so has to be checked. */
    public static XmlName checked(String namespace, String local) {
        if (!XmlNames.isName(local) || namespace.equals(Uris.XMLNS)) {
            throw new ValueException(Quotes.quote(local) + " is not a valid XML name");
        }
        return new XmlName(namespace, local);
    }

    public String namespace() {
        return namespace;
    }

    public String local() {
        return local;
    }

    public Token token() {
        return token;
    }

    /** The whole start tag, with no prefix and no attributes. */
    public Token startTag() {
        return startTag;
    }

    public Token endTag() {
        return endTag;
    }

    public boolean is(String otherNamespace, String otherLocal) {
        return local.equals(otherLocal) && namespace.equals(otherNamespace);
    }

    public QName toQName() {
        return new QName(namespace, local);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlName that && is(that.namespace, that.local);
    }

    @Override
    public int hashCode() {
        return namespace.hashCode() * 31 + local.hashCode();
    }

    @Override
    public String toString() {
        return namespace.isEmpty() ? local : toQName().toString();
    }
}
