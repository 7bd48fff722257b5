package dev.sharpxml.internal.read;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import javax.xml.stream.XMLStreamConstants;

/** Finds a document's root element, and checks that it is the one expected. */
final class Roots {

    private static final String DATA_CONTRACTS = "http://schemas.datacontract.org/";
    private static final String DATA_CONTRACT_BASICS = "http://schemas.microsoft.com/2003/10/Serialization/";

    private Roots() {}

    static void find(Cursor cursor) {
        if (cursor.event() == XMLStreamConstants.START_ELEMENT) {
            cursor.adopt();
            return;
        }
        while (cursor.event() == XMLStreamConstants.END_DOCUMENT || cursor.next() != XMLStreamConstants.START_ELEMENT) {
            if (cursor.event() == XMLStreamConstants.END_DOCUMENT || cursor.event() == XMLStreamConstants.END_ELEMENT) {
                throw new ValueException("there is no element to read");
            }
            if (cursor.event() == XMLStreamConstants.DTD && cursor.has(Behavior.DOCTYPE_IS_REFUSED)) {
                throw new ValueException("a DOCTYPE is not accepted. Remove it");
            }
            if (cursor.event() == XMLStreamConstants.DTD && cursor.hasInternalSubset()) {
                throw new ValueException("the DOCTYPE has an internal subset, and DTDs are never processed. Remove it");
            }
        }
    }

    static boolean matches(Cursor cursor, RootMapping root) {
        return hasName(cursor, root.element().name())
                || root.element().type().isOwnElement()
                || (root.anyName() && !isHtml(cursor));
    }

    private static boolean hasName(Cursor cursor, XmlName expected) {
        boolean sameLocal = expected.local().equals(cursor.local())
                || (cursor.ignoresCase() && expected.local().equalsIgnoreCase(cursor.local()));
        return sameLocal && expected.namespace().equals(cursor.namespace());
    }

    private static boolean isHtml(Cursor cursor) {
        return cursor.local().equalsIgnoreCase("html");
    }

    static void check(Cursor cursor, RootMapping root) {
        XmlName expected = root.element().name();
        if (hasName(cursor, expected)) {
            return;
        } else if (matches(cursor, root)) {
            cursor.locator.markForeign();
            return;
        }
        String namespace = cursor.namespace();
        String local = cursor.local();
        String hint = "";
        if (isHtml(cursor)) {
            hint = ". This is an HTML page, not the XML expected";
        } else if (namespace.startsWith(DATA_CONTRACTS)
                || namespace.startsWith(DATA_CONTRACT_BASICS)
                || declaresI(cursor)) {
            hint =
                    ". This looks like the output of DataContractSerializer, which is another format: have the sender use"
                            + " XmlSerializer";
        }
        throw new ValueException("expected the root " + Quotes.mapped(expected.namespace(), expected.local())
                + ", found " + Quotes.element(namespace, local) + hint);
    }

    /** DataContractSerializer gives the instance namespace the prefix {@code i}. */
    private static boolean declaresI(Cursor cursor) {
        return Uris.XSI.equals(cursor.parser.getNamespaceURI("i"));
    }
}
