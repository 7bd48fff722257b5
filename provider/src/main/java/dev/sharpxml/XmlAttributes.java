package dev.sharpxml;

import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlElementOrder;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlEnumNumber;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlInstanceAttributes;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.introspect.Mark;
import dev.sharpxml.internal.introspect.Marks;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The mapping annotations of one type, member or enum constant, as a value. Instances are immutable.
 *
 * <pre>{@code
 * XmlAttributes.builder()
 *         .array("Staff").namespace("urn:hr")
 *         .arrayItem("Boss").javaType(Manager.class)
 *         .arrayItem("Worker").javaType(Employee.class)
 *         .build();
 * }</pre>
 */
public final class XmlAttributes {

    private final Marks marks;

    private XmlAttributes(Marks marks) {
        this.marks = marks;
    }

    /** What these annotations say. Any that are not mapping annotations are ignored. */
    public static XmlAttributes of(Annotation... annotations) {
        return new XmlAttributes(Marks.of(annotations));
    }

    /** A builder with nothing said yet. Built as it is, it gives a member the mapping it would have unannotated. */
    public static Builder builder() {
        return new Builder();
    }

    Marks marks() {
        return marks;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlAttributes that && marks.equals(that.marks);
    }

    @Override
    public int hashCode() {
        return marks.hashCode();
    }

    @Override
    public String toString() {
        return "XmlAttributes" + marks;
    }

    /**
     * A method that "adds" adds the annotation of its name. One that "sets" sets an element of the annotation that was
     * added last, and throws {@link IllegalStateException} if that has no such element.
     */
    public static final class Builder {

        private final List<Mark> marks = new ArrayList<>();

        private Builder() {}

        /** Adds {@link XmlRoot} with its default name. */
        public Builder root() {
            return add(XmlRoot.class);
        }

        /** Adds {@link XmlRoot}. */
        public Builder root(String name) {
            return root().set("value", name);
        }

        /** Adds {@link XmlType} with its default name. */
        public Builder type() {
            return add(XmlType.class);
        }

        /** Adds {@link XmlType}. */
        public Builder type(String name) {
            return type().set("value", name);
        }

        /** Adds {@link XmlElement} with its default name. */
        public Builder element() {
            return add(XmlElement.class);
        }

        /** Adds {@link XmlElement}. */
        public Builder element(String name) {
            return element().set("value", name);
        }

        /** Adds {@link XmlAttribute} with its default name. */
        public Builder attribute() {
            return add(XmlAttribute.class);
        }

        /** Adds {@link XmlAttribute}. */
        public Builder attribute(String name) {
            return attribute().set("value", name);
        }

        /** Adds {@link XmlArray} with its default name. */
        public Builder array() {
            return add(XmlArray.class);
        }

        /** Adds {@link XmlArray}. */
        public Builder array(String name) {
            return array().set("value", name);
        }

        /** Adds {@link XmlArrayItem} with its default name. */
        public Builder arrayItem() {
            return add(XmlArrayItem.class);
        }

        /** Adds {@link XmlArrayItem}. */
        public Builder arrayItem(String name) {
            return arrayItem().set("value", name);
        }

        /** Adds {@link XmlAnyElement} with no name. */
        public Builder anyElement() {
            return add(XmlAnyElement.class);
        }

        /** Adds {@link XmlAnyElement}. */
        public Builder anyElement(String name) {
            return anyElement().set("value", name);
        }

        /** Adds {@link XmlText}. */
        public Builder text() {
            return add(XmlText.class);
        }

        /** Adds {@link XmlAnyAttribute}. */
        public Builder anyAttribute() {
            return add(XmlAnyAttribute.class);
        }

        /** Adds {@link XmlNamespaceDeclarations}. */
        public Builder namespaceDeclarations() {
            return add(XmlNamespaceDeclarations.class);
        }

        /** Adds {@link XmlList}. */
        public Builder list() {
            return add(XmlList.class);
        }

        /** Adds {@link XmlElementOrder}. */
        public Builder elementOrder() {
            return add(XmlElementOrder.class);
        }

        /** Adds {@link XmlInstanceAttributes}. */
        public Builder instanceAttributes() {
            return add(XmlInstanceAttributes.class);
        }

        /** Adds {@link XmlTransparent}. */
        public Builder transparent() {
            return add(XmlTransparent.class);
        }

        /** Adds {@link XmlIgnore}. */
        public Builder ignore() {
            return add(XmlIgnore.class);
        }

        /** Adds {@link XmlInclude}. */
        public Builder include(Class<?>... types) {
            return add(XmlInclude.class).set("value", types);
        }

        /** Adds {@link XmlChoiceIdentifier}. */
        public Builder choiceIdentifier(String member) {
            return add(XmlChoiceIdentifier.class).set("value", member);
        }

        /** Adds {@link XmlDefaultValue}. */
        public Builder defaultValue(String text) {
            return add(XmlDefaultValue.class).set("value", text);
        }

        /** Adds {@link XmlEnum}. */
        public Builder enumValue(String spelling) {
            return add(XmlEnum.class).set("value", spelling);
        }

        /** Adds {@link XmlEnumNumber}. */
        public Builder enumNumber(long number) {
            return add(XmlEnumNumber.class).set("value", number);
        }

        /** Adds {@link XmlSchemaProvider} with no name. */
        public Builder schemaProvider() {
            return add(XmlSchemaProvider.class);
        }

        /** Adds {@link XmlSchemaProvider}. */
        public Builder schemaProvider(String typeName) {
            return schemaProvider().set("value", typeName);
        }

        /** Adds {@link XmlNaming}. */
        public Builder naming(XmlNaming.Style style) {
            return add(XmlNaming.class).set("value", style);
        }

        /** Adds {@link XmlConvert}. */
        public Builder convert(Class<? extends XmlConverter<?, ?>> converter) {
            return add(XmlConvert.class).set("value", converter);
        }

        /** Sets {@code namespace}. */
        public Builder namespace(String namespace) {
            return set("namespace", namespace);
        }

        /** Sets {@code form}. */
        public Builder form(XmlSchemaForm form) {
            return set("form", form);
        }

        /** Sets {@code nullable}. */
        public Builder nullable(boolean nullable) {
            return set("nullable", nullable);
        }

        /** Sets {@code order}. */
        public Builder order(int order) {
            return set("order", order);
        }

        /** Sets {@code type}. */
        public Builder javaType(Class<?> javaType) {
            return set("type", javaType);
        }

        /** Sets {@code dataType}. */
        public Builder dataType(String dataType) {
            return set("dataType", dataType);
        }

        /** Sets {@code whenEmpty}. */
        public Builder whenEmpty(String text) {
            return set("whenEmpty", text);
        }

        /** Sets {@code keepSpace}. */
        public Builder keepSpace(boolean keepSpace) {
            return set("keepSpace", keepSpace);
        }

        /** Sets {@code nestingLevel}. */
        public Builder nestingLevel(int nestingLevel) {
            return set("nestingLevel", nestingLevel);
        }

        /** Sets {@code anonymous}. */
        public Builder anonymous(boolean anonymous) {
            return set("anonymous", anonymous);
        }

        /** Sets {@code aliases}. */
        public Builder aliases(String... aliases) {
            return set("aliases", aliases);
        }

        /** Sets {@code any}. */
        public Builder any(boolean any) {
            return set("any", any);
        }

        /** The attributes as they stand now. */
        public XmlAttributes build() {
            return new XmlAttributes(new Marks(marks));
        }

        private Builder add(Class<? extends Annotation> kind) {
            marks.add(Mark.of(kind));
            return this;
        }

        private Builder set(String element, Object value) {
            if (marks.isEmpty()) {
                throw new IllegalStateException(element + " must follow the annotation that it belongs to");
            }
            int last = marks.size() - 1;
            marks.set(last, marks.get(last).with(element, Objects.requireNonNull(value)));
            return this;
        }
    }
}
