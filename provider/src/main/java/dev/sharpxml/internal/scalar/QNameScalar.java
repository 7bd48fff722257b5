package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.NameEscapes;
import javax.xml.namespace.QName;

/** {@link QName}. Its prefix depends on where it is written, so the writer adds that to the local part given here. */
final class QNameScalar extends Scalar {

    QNameScalar() {
        super("QName", Space.PADDING);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        return NameEscapes.encode(((QName) value).getLocalPart());
    }

    @Override
    Object parse(Text text) {
        QName name = text.toQName();
        return new QName(name.getNamespaceURI(), NameEscapes.decode(name.getLocalPart()), name.getPrefix());
    }

    @Override
    Object emptyInDotNet(Text text) {
        return new QName(text.defaultNamespace(), "");
    }
}
