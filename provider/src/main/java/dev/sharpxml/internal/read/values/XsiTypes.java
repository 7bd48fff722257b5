package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.FormerNames;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Attributes;
import dev.sharpxml.internal.scalar.ObjectScalars;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the type that a start tag's {@code xsi:type} names, among those that the model knows. */
final class XsiTypes {

    private XsiTypes() {}

    static @Nullable QName xsiType(ValueReader values) {
        int index = values.cursor.attributes.find(XmlName.TYPE);
        return index < 0 ? null : values.attributeText(index).toQName();
    }

    static ObjectMapping subtype(ObjectMapping declared, ValueReader values) {
        Attributes attributes = values.cursor.attributes;
        int index = attributes.find(XmlName.TYPE);
        if (index < 0) {
            return declared;
        }
        for (ObjectMapping subtype : declared.fewSubtypes()) {
            if (attributes.spells(index, subtype.typeName())) {
                return subtype;
            }
        }
        return lookUp(declared, values.attributeText(index).toQName());
    }

    private static ObjectMapping lookUp(ObjectMapping declared, QName name) {
        ObjectMapping mapping = declared.named(name);
        mapping = mapping != null ? mapping : declared.named(unqualified(name));
        if (mapping == null) {
            List<TypeMapping> known = new ArrayList<>(declared.subtypes());
            known.add(0, declared);
            throw unknownType(name, known);
        }
        return mapping;
    }

    /** .NET writes a type in no namespace with no prefix, even where that puts it in the default one. */
    private static QName unqualified(QName name) {
        return name.getPrefix().isEmpty() ? new QName(name.getLocalPart()) : name;
    }

    /** The type that an {@code Object}'s {@code xsi:type} names, or {@code any} itself if it names none. */
    static TypeMapping named(AnyMapping any, ValueReader values) {
        QName name = xsiType(values);
        if (name == null || XmlName.ANY_TYPE.is(name.getNamespaceURI(), name.getLocalPart())) {
            return any;
        }
        Scalar scalar = ObjectScalars.ofXmlType(name, values.cursor.behaviors());
        if (scalar != null) {
            return Objects.requireNonNullElseGet(any.scalarNamed(name), () -> new SimpleMapping(Object.class, scalar));
        }
        TypeMapping type = any.named(name);
        type = type != null ? type : any.named(unqualified(name));
        type = type != null ? type : FormerNames.among(any.known(), name.getLocalPart());
        if (type == null
                && (values.cursor.settings.strict() || !values.cursor.has(Behavior.OBJECTS_HOLD_DOTNET_TYPES))) {
            throw unknownType(name, any.known());
        }
        return type != null ? type : any;
    }

    private static ValueException unknownType(QName name, Collection<? extends TypeMapping> known) {
        String local = name.getLocalPart();
        String hint = known.stream()
                .map(TypeMapping::typeName)
                .filter(type -> type.local().equals(local))
                .findFirst()
                .map(type -> " " + Quotes.in(name.getNamespaceURI()) + ". It is known " + Quotes.in(type.namespace()))
                .orElse(known.isEmpty() ? "" : ". The known types are " + typeNames(known));
        return new ValueException("the xsi:type " + Quotes.quote(local) + " is unknown" + hint);
    }

    static String typeNames(Collection<? extends TypeMapping> types) {
        return types.stream()
                .map(type -> type.typeName().local())
                .distinct()
                .limit(20)
                .collect(Collectors.joining(", "));
    }
}
