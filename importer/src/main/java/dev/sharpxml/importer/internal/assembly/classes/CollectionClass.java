package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.Untranslatable;
import dev.sharpxml.importer.internal.assembly.code.ValueCode;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.evaluation.Accessors;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import java.util.List;

/** Describes one of the model's own collections as a subclass of one of the JDK's. As in .NET, it has only its items. */
final class CollectionClass {

    /** The methods through which a collection can change or refuse what is added to it. */
    private static final List<String> HOOKS = List.of("InsertItem", "OnInsert", "OnInsertComplete");

    private CollectionClass() {}

    static JavaClass.Builder of(ClrType.Named type, TypeKind.Sequence sequence, Context context) {
        JavaTypes types = context.types();
        JavaClass.Builder builder = context.start(type, JavaClass.Kind.CLASS)
                .extending(
                        JavaType.named(types.implementation(sequence)).withArguments(types.of(sequence.item(), type)));
        if (hasLogic(type, sequence, new Accessors(context.model().evaluator()))) {
            builder.add(context.todos()
                    .add(
                            type.toString(),
                            "It does more with an item than to add it; here it only keeps the items.",
                            "Port that logic."));
        }
        try {
            Value created = Evaluator.agreed(types.storages().construction(type), result -> result);
            List<Code> additions = new ValueCode(context.beans(), type).additions(created, sequence);
            if (!additions.isEmpty()) {
                builder.add(InitialValues.callingOwnMethods(Method.constructor(Code.join("", additions))));
            }
            return builder.add(InitialValues.unfollowed(type, context));
        } catch (Untranslatable e) {
            return builder.add(context.todos()
                    .add(
                            type.toString(),
                            "Its constructor uses " + e.getMessage() + "; here it starts empty.",
                            "Add any first items."));
        }
    }

    private static boolean hasLogic(ClrType.Named type, TypeKind.Sequence sequence, Accessors accessors) {
        for (ClrType.Named level : type.lineage().stream()
                .takeWhile(base -> !base.fullName().startsWith("System.Collections."))
                .toList()) {
            TypeDefinition definition = level.definition();
            if (definition != null
                    && (HOOKS.stream()
                                    .anyMatch(hook -> !definition.methods(hook).isEmpty())
                            || definition.methods("Add").stream()
                                    .map(add -> add.in(level))
                                    .anyMatch(add -> add.parameters().equals(List.of(sequence.item()))
                                            && add.signature().hasThis()
                                            && !accessors.onlyAdds(type, add)))) {
                return true;
            }
        }
        return false;
    }
}
