package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.importer.internal.assembly.mapping.ClassNames;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes the types whose XML only their code knows. Each keeps whatever it reads, and writes that again. */
final class StandIns {

    private final Context context;
    private final ClassNames names;
    private JavaType.@Nullable Named rawXml;

    StandIns(Context context, ClassNames names) {
        this.context = context;
        this.names = names;
    }

    JavaClass.Builder of(ClrType.Named type) {
        JavaClass.Builder builder = context.start(type, JavaClass.Kind.CLASS).extending(base(type));
        if (context.model().typeKind(type) instanceof TypeKind.Absent absent) {
            return builder.add(context.todos()
                    .add(
                            type.toString(),
                            "It is in " + absent.assemblyName() + ", which was not found; here it only keeps its XML.",
                            "For its members, import again with --reference and the folder of .NET's own assemblies."));
        }
        Optional.ofNullable(type.definition())
                .flatMap(definition -> definition.attribute(Mark.PREFIX + "XmlSchemaProviderAttribute"))
                .ifPresent(provider -> addSchemaType(type, provider, builder));
        return builder.add(context.todos()
                .add(
                        type.toString(),
                        "It reads and writes itself (IXmlSerializable); here it only keeps its XML.",
                        "Port ReadXml and WriteXml as readXml and writeXml."));
    }

    /** The class that the stand-ins extend, if there are any. */
    List<JavaClass> helpers() {
        return rawXml == null ? List.of() : List.of(RawXmlClass.of(rawXml));
    }

    private JavaType.Named base(ClrType.Named type) {
        Optional<ClrType.Named> imported = type.lineage().stream()
                .skip(1)
                .filter(base -> context.model().types().contains(base)
                        && context.model().typeKind(base) instanceof TypeKind.SelfWriting)
                .findFirst();
        if (imported.isPresent()) {
            return context.types().classOf(imported.get(), type);
        }
        if (rawXml == null) {
            rawXml = names.helper("RawXml");
        }
        return rawXml;
    }

    /** The schema type names it as a root and as an item. */
    private void addSchemaType(ClrType.Named type, CustomAttribute provider, JavaClass.Builder builder) {
        Annotation annotation = Annotation.of(XmlSchemaProvider.class);
        if (provider.named("IsAny", Boolean.class).orElse(false)) {
            builder.add(annotation.with("any", true)).add(RawXmlClass.writingWholeElement());
            return;
        }
        Value name = Objects.requireNonNull(type.definition())
                .methods(provider.first(String.class).orElse(""))
                .stream()
                .findFirst()
                .map(method -> context.model()
                        .evaluator()
                        .resultOf(method.in(type), List.of(new Value.Argument(0, ClrType.OBJECT))))
                .orElse(Values.NULL);
        if (name instanceof Value.Call call
                && call.is(Scalar.QUALIFIED_NAME.fullName(), ".ctor")
                && call.operand(0).text().isPresent()) {
            String namespace = call.operand(1).text().orElse("");
            builder.add(annotation
                    .with("value", call.operand(0).text().get())
                    .withIf(!namespace.isEmpty(), "namespace", namespace));
        } else if (!name.equals(Values.NULL)) {
            builder.add(context.todos()
                    .add(
                            type.toString(),
                            "The name that its [XmlSchemaProvider] gives it is computed.",
                            "Add @XmlSchemaProvider with that name."));
        }
    }
}
