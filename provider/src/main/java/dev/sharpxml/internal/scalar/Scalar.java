package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.support.Uris;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** How values of one Java type become the text of one XSD type, and come back. */
public abstract class Scalar {

    /** What white space around a value means, and what no text at all does. */
    enum Space {
        /** It is padding, and no text is no value. */
        PADDING,
        /** It is padding, and no text is a value, such as no bytes. */
        PADDING_OR_EMPTY,
        /** The scalar sees it. */
        KEPT
    }

    private final QName typeName;
    private final Space space;

    Scalar(String xsdType, Space space) {
        this(new QName(Uris.XSD, xsdType), space);
    }

    Scalar(QName typeName, Space space) {
        this.typeName = typeName;
        this.space = space;
    }

    /** The XML type, which also names an element that has no other name. */
    public final QName typeName() {
        return typeName;
    }

    /** The text of {@code value}, not yet escaped. */
    public abstract String format(Object value, ValueRules rules);

    abstract Object parse(Text text);

    /** The value of {@code text}. If there is no text, an {@code optional} value is null, unless .NET has one for that. */
    public final @Nullable Object read(Text text, boolean optional) {
        if (space != Space.KEPT) {
            text.trim();
        }
        if (optional && lacksValue(text)) {
            return text.has(Behavior.DOTNET_VALUE_FORMS) ? emptyInDotNet(text) : null;
        }
        return parse(text);
    }

    /** What .NET reads from no text at all; null where it refuses that. */
    @Nullable
    Object emptyInDotNet(Text text) {
        return null;
    }

    /** Whether no text at all is a value, as it is for a string. */
    public boolean allowsEmpty() {
        return space != Space.PADDING;
    }

    /** Reads as "an int" or "a long". */
    static String withArticle(String type) {
        return (type.startsWith("i") || type.startsWith("u") ? "an " : "a ") + type;
    }

    boolean lacksValue(Text text) {
        return space == Space.PADDING && text.isEmpty();
    }
}
