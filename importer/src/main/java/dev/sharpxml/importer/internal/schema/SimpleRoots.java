package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import java.util.Arrays;
import java.util.Objects;

/** Fills the record for a global element of a simple type. It is made and compared by its value alone. */
final class SimpleRoots {
    private SimpleRoots() {}

    static JavaClass.Builder fill(JavaClass.Builder root, Value value, boolean keepsPrefixes) {
        Property text = AttributeMembers.text("value", value);
        root.add(Annotation.of(XmlType.class).with("anonymous", true)).add(text);
        if (keepsPrefixes) {
            root.add(AttributeMembers.prefixes("namespaces"));
        }
        Code delegation = Code.of(keepsPrefixes ? "this(value, null, null);\n" : "this(value, null);\n");
        Class<?> helper = text.type() instanceof JavaType.Array ? Arrays.class : Objects.class;
        Code equality =
                Code.of("return other instanceof $T that && $T.equals(value, that.value);\n", root.name(), helper);
        Code hash = Code.of("return $T.hashCode(value);\n", helper);
        Code spelling =
                Code.of("return $S + $T.toString(value) + $S;\n", root.name().simpleName() + "[value=", helper, "]");
        return root.add(AttributeMembers.instanceAttributes("xsiAttributes"))
                .add(Method.constructor(delegation).taking("value", text.type()))
                .add(override("equals", JavaType.BOOLEAN, equality).taking("other", JavaType.OBJECT))
                .add(override("hashCode", JavaType.INT, hash))
                .add(override("toString", JavaType.STRING, spelling));
    }

    private static Method override(String name, JavaType result, Code body) {
        return Method.of(name, result, body).annotated(Annotation.OVERRIDE);
    }
}
