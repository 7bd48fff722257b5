package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.Conditions;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.result.Todos;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.List;

/** What the describers of all classes share. */
record Context(Beans beans, Conditions conditions, Documentation documentation, Todos todos) {

    JavaTypes types() {
        return beans.types();
    }

    Model model() {
        return types().model();
    }

    /** A class with all that does not depend on its shape: its name, type parameters, Javadoc and annotations. */
    JavaClass.Builder start(ClrType.Named type, JavaClass.Kind kind) {
        JavaType.Named name = types().classOf(type, type);
        JavaClass.Builder builder = JavaClass.builder(name, kind);
        name.arguments().forEach(parameter -> builder.typeParameter(parameter.toString(), List.of()));
        TypeDefinition definition = type.definition();
        if (definition != null) {
            builder.add(documentation.of(definition, definition));
            builder.add(DerivedAttributes.report(type.toString(), definition, todos));
        }
        TypeAnnotations.of(type, name, types()).forEach(builder::add);
        return builder;
    }
}
