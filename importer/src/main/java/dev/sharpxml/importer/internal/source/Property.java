package dev.sharpxml.importer.internal.source;

import java.util.List;
import java.util.stream.Stream;

/**
 * A private field with its accessors, or a record's component. Its annotations stand on the field, and its Javadoc on
 * the getter.
 *
 * @param name from {@link JavaNames#member}, so it may be a keyword: code uses {@link #field()}
 */
public record Property(
        String name, JavaType type, Access access, Doc doc, List<Annotation> annotations, Code initialValue) {

    public enum Access {
        READ_WRITE,
        /** A final field, which needs an initial value. */
        READ_ONLY,
        /** No accessors. */
        PRIVATE
    }

    public Property {
        JavaNames.requireIdentifier(JavaNames.field(name));
    }

    public static Property of(String name, JavaType type) {
        return new Property(name, type, Access.READ_WRITE, Doc.NONE, List.of(), Code.EMPTY);
    }

    public Property with(Access access) {
        return new Property(name, type, access, doc, annotations, initialValue);
    }

    public Property with(Doc doc) {
        return new Property(name, type, access, doc, annotations, initialValue);
    }

    public Property annotated(Annotation annotation) {
        return annotated(List.of(annotation));
    }

    public Property annotated(List<Annotation> more) {
        List<Annotation> all =
                Stream.concat(annotations.stream(), more.stream()).toList();
        return new Property(name, type, access, doc, all, initialValue);
    }

    public Property startingAs(Code initialValue) {
        return new Property(name, type, access, doc, annotations, initialValue);
    }

    public String field() {
        return JavaNames.field(name);
    }

    public String getter() {
        return JavaNames.getter(name, type);
    }

    public String setter() {
        return JavaNames.setter(name);
    }
}
