package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.NameScope;
import dev.sharpxml.importer.internal.source.Property;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;

/** The class of a complex type while it gets its members. */
final class Bean {
    final JavaClass.Builder type;
    final String namespace;
    private final NameScope scope;
    private final boolean asDeclared;

    /** {@code xmlNames} are those of its elements and attributes. Most of them should need no annotation to spell them. */
    Bean(JavaClass.Builder type, String namespace, NameScope scope, List<String> xmlNames) {
        this.type = type;
        this.namespace = namespace;
        this.scope = scope;
        long same = xmlNames.stream()
                .filter(name -> JavaNames.member(name).equals(name))
                .count();
        long raised = xmlNames.stream()
                .filter(name -> JavaNames.raised(JavaNames.member(name)).equals(name))
                .count();
        asDeclared = same > raised + 1;
        if (asDeclared) {
            type.add(Annotation.of(XmlNaming.class).with("value", XmlNaming.Style.AS_DECLARED));
        }
    }

    /** {@code suffix} settles a clash before a number does. */
    String claim(String xmlName, String suffix) {
        String wanted = JavaNames.member(XmlAnnotations.unescaped(xmlName));
        // The library would take priceSpecified for the flag that decides whether price is written.
        wanted += wanted.endsWith("Specified") ? "Value" : "";
        return scope.claim(scope.isFree(wanted) ? wanted : wanted + suffix);
    }

    /** The XML name that the library gives a member by default, or empty if it must be told. */
    String usualName(String member) {
        if (!JavaNames.field(member).equals(member)) {
            return "";
        }
        return asDeclared ? member : JavaNames.raised(member);
    }

    Place place(QName name) {
        return new Place(type, name);
    }

    /** A member whose getter gives the schema's default while it is not set, and which is then not written. */
    void addWithDefault(Property property, Code defaultValue) {
        String field = property.field();
        addWithAccessors(
                property,
                Code.of("return $T.requireNonNullElse($N, $L);\n", Objects.class, field, defaultValue),
                Code.EMPTY,
                Code.of("$N != null", field));
    }

    /** A member that is absent until it is set, and nil if it is set to null. */
    void addAbsentOrNil(Property property) {
        String field = property.field();
        String flag = scope.claim(property.name() + "IsNil");
        Doc rule = Doc.of("Null if the element is absent or nil. Setting null makes it nil.");
        addWithAccessors(
                property.with(property.doc().then(rule)),
                Code.of("return $N;\n", field),
                Code.of("this.$N = $N == null;\n", flag, field),
                Code.of("$N != null || $N", field, flag));
        type.add(Property.of(flag, JavaType.BOOLEAN)
                .with(Property.Access.PRIVATE)
                .annotated(Annotation.of(XmlIgnore.class)));
        type.add(Method.of(
                        "clear" + JavaNames.raised(property.name()),
                        JavaType.VOID,
                        Code.of("$N = null;\n$N = false;\n", field, flag))
                .with(Doc.of("Makes the element absent.")));
    }

    private void addWithAccessors(Property property, Code getterBody, Code afterSetting, Code isPresent) {
        String field = property.field();
        type.add(property.with(Property.Access.PRIVATE).with(Doc.NONE));
        type.add(Method.of(property.getter(), property.type(), getterBody).with(property.doc()));
        type.add(Method.of(property.setter(), JavaType.VOID, Code.of("this.$N = $N;\n$L", field, field, afterSetting))
                .taking(field, property.type()));
        type.add(Method.of(
                "shouldSerialize" + JavaNames.raised(property.name()),
                JavaType.BOOLEAN,
                Code.of("return $L;\n", isPresent)));
    }
}
