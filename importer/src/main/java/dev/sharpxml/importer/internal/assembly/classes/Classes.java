package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.Conditions;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.mapping.ClassNames;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.result.Todos;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Describes the classes that some roots need. */
public final class Classes {

    private final JavaTypes types;
    private final Model model;
    private final Todos todos = new Todos();
    private final Context context;
    private final StandIns standIns;

    public Classes(Model model, Packages packages, XmlComments comments) {
        ClassNames names = new ClassNames(model, packages);
        this.model = model;
        this.types = new JavaTypes(model, names);
        Beans beans = new Beans(types);
        this.context = new Context(beans, new Conditions(beans), new Documentation(comments, types), todos);
        this.standIns = new StandIns(context, names);
    }

    /** The Java type of a root, whose classes {@link #describe} will then give. */
    public JavaType root(ClrType type) {
        return types.of(type).boxed();
    }

    /** In the order of their names. */
    public List<JavaClass> describe() {
        // A base class may be reached only by an attribute that Java does not need.
        model.classes()
                .filter(type -> model.typeKind(type) instanceof TypeKind.Composite)
                .forEach(type -> types.classOf(type, type));
        List<JavaClass> classes = new ArrayList<>();
        for (ClrType.Named type = types.nextUnwritten(); type != null; type = types.nextUnwritten()) {
            classes.add(describe(type).build());
        }
        classes.addAll(standIns.helpers());
        classes.sort(Comparator.comparing(described -> described.name().binaryName()));
        return classes;
    }

    /** What the classes leave for a person to do, by place. */
    public List<ImportResult.Note> notes() {
        return todos.notes();
    }

    private JavaClass.Builder describe(ClrType.Named type) {
        TypeKind typeKind = model.typeKind(type);
        if (typeKind instanceof TypeKind.Enumeration enumeration) {
            return EnumClass.of(type, enumeration, context);
        }
        if (typeKind instanceof TypeKind.Sequence sequence) {
            return CollectionClass.of(type, sequence, context);
        }
        return typeKind instanceof TypeKind.Composite
                ? new BeanClass(context.beans().of(type), context).describe()
                : standIns.of(type);
    }
}
