package dev.sharpxml.internal.model;

/** How a value fills the element or attribute that holds it. */
public sealed interface TypeMapping
        permits SimpleMapping,
                ObjectMapping,
                ListMapping,
                WordsMapping,
                AnyMapping,
                ConvertedMapping,
                SelfMapping,
                DomMapping,
                RuntimeMapping,
                TaggedListMapping,
                KeyedMapping,
                TreeMapping {

    /** The class of the values. If it is primitive, there is no null. */
    Class<?> javaClass();

    /** The XML type's name. Its local part names an element that has no other name. */
    default XmlName typeName() {
        return XmlName.ANY_TYPE;
    }

    /** Whether the type has no name in a schema, and so cannot be an {@code xsi:type}. */
    default boolean anonymous() {
        return false;
    }

    /** Whether C# has this as a value type, which is null only as a {@code Nullable}. */
    default boolean isValueType() {
        return false;
    }

    /** Whether a value is an element of any name, and so as a root has no other around it. */
    default boolean isOwnElement() {
        return false;
    }

    /** What is written in the end, once any converters have run. */
    default TypeMapping written() {
        return this;
    }
}
