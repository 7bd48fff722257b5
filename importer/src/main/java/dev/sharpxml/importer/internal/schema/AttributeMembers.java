package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlInstanceAttributes;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.importer.internal.schema.load.Documentation;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Property;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSAttributeDeclaration;
import org.apache.xerces.xs.XSAttributeUse;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** Gives a class the members for its attributes and its simple content. */
record AttributeMembers(SimpleTypes simpleTypes, Inheritance inheritance, Documentation documentation) {

    void addText(Bean bean, XSSimpleTypeDefinition type) {
        Value value = simpleTypes.of(type, bean.place(new QName("value")));
        bean.type.add(text(bean.claim("value", ""), value)
                .startingAs(value.isList() ? ElementMembers.EMPTY_LIST : Code.EMPTY));
    }

    /** A box, since there is no text where the element is nil or takes its default. */
    static Property text(String member, Value value) {
        Property text = Property.of(member, value.type().boxed())
                .annotated(
                        Annotation.of(XmlText.class).withIf(!value.dataType().isEmpty(), "dataType", value.dataType()));
        return value.isList() ? text.annotated(Annotation.of(XmlList.class)) : text;
    }

    void add(Bean bean, XSAttributeUse use, XSComplexTypeDefinition owner) {
        XSAttributeDeclaration attribute = use.getAttrDeclaration();
        QName name = Components.name(attribute);
        boolean global = attribute.getScope() == XSConstants.SCOPE_GLOBAL;
        Value value = simpleTypes.of(attribute.getTypeDefinition(), global ? new Place(null, name) : bean.place(name));
        String member = bean.claim(name.getLocalPart(), "Attribute");
        String text = documentation.of(use.getAnnotations());
        Doc doc = Doc.of(text.isEmpty() ? documentation.of(attribute.getAnnotations()) : text);
        Property property = Property.of(
                        member, use.getRequired() ? value.type() : value.type().boxed())
                .annotated(annotation(name, bean, member)
                        .withIf(!value.dataType().isEmpty(), "dataType", value.dataType()));
        String constraint = Components.constraint(use);
        if (constraint == null) {
            bean.type.add(property.with(doc)
                    .startingAs(use.getRequired() && value.isList() ? ElementMembers.EMPTY_LIST : Code.EMPTY));
            return;
        }
        property = property.with(doc.then(ElementMembers.constraint(Components.isFixed(use), constraint)));
        Optional<Code> literal = value.literal().apply(constraint).filter(code -> holdsForAll(owner, name, constraint));
        if (literal.isPresent() && !use.getRequired()) {
            bean.addWithDefault(property, literal.get());
        } else {
            bean.type.add(property.startingAs(literal.orElse(Code.EMPTY)));
        }
    }

    void addAnyAttribute(Bean bean) {
        bean.type.add(Property.of(
                        bean.claim("otherAttributes", ""),
                        JavaType.named(Map.class).withArguments(JavaType.of(QName.class), JavaType.STRING))
                .annotated(Annotation.of(XmlAnyAttribute.class))
                .startingAs(Code.of("new $T<>()", LinkedHashMap.class)));
    }

    void addPrefixes(Bean bean) {
        bean.type.add(prefixes(bean.claim("namespaces", "")));
    }

    static Property prefixes(String member) {
        return Property.of(member, JavaType.of(XmlSerializerNamespaces.class))
                .annotated(Annotation.of(XmlNamespaceDeclarations.class))
                .with(Doc.of("The prefixes that the element declares, which values in it may use."));
    }

    void addInstanceAttributes(Bean bean) {
        bean.type.add(instanceAttributes(bean.claim("xsiAttributes", "")));
    }

    static Property instanceAttributes(String member) {
        return Property.of(member, JavaType.OBJECT)
                .with(Property.Access.PRIVATE)
                .annotated(Annotation.of(XmlInstanceAttributes.class));
    }

    void addNil(Bean bean) {
        String member = bean.claim("nil", "Attribute");
        bean.type.add(Property.of(member, JavaType.BOOLEAN.boxed())
                .annotated(annotation(Layouts.NIL, bean, member))
                .with(Doc.of("True for a nil element that has attributes or a type. Any other nil element is null.")));
    }

    /** A restriction may give an inherited attribute another default, or none. */
    private boolean holdsForAll(XSComplexTypeDefinition owner, QName name, String constraint) {
        return inheritance.withDescendants(owner).stream()
                .flatMap(type -> Components.attributes(type).stream())
                .filter(use -> Components.name(use.getAttrDeclaration()).equals(name))
                .allMatch(use -> use.getRequired() || constraint.equals(Components.constraint(use)));
    }

    private static Annotation annotation(QName name, Bean bean, String member) {
        String namespace = name.getNamespaceURI();
        boolean qualified = !namespace.isEmpty() && namespace.equals(bean.namespace);
        return XmlAnnotations.named(XmlAttribute.class, name, bean.usualName(member), qualified ? namespace : "")
                .withIf(qualified, "form", XmlSchemaForm.QUALIFIED);
    }
}
