package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The calls by which initializers and collection expressions fill arrays and .NET's collections. */
final class CollectionCalls {

    private CollectionCalls() {}

    /** The result, or null if nothing is known of this call. */
    static @Nullable Value call(MethodReference method, List<Value> operands, Run run) {
        if (operands.isEmpty()) {
            boolean empty =
                    method.name().equals("Empty") && method.typeArguments().size() == 1;
            return empty ? new Instance(new ClrType.Array(method.typeArguments().get(0), 1)) : null;
        }
        if (!(operands.get(0) instanceof Instance target)) {
            return null;
        }
        List<Value> arguments = operands.subList(1, operands.size());
        Value first = arguments.isEmpty() ? Values.NULL : arguments.get(0);
        if (method.isConstructor()) {
            return construct(target, method, arguments, run);
        }
        if (target.spoiled().isPresent() || !holdsItems(method.owner())) {
            return null;
        }
        target.complete(run);
        return switch (method.name()) {
            case "Add" -> {
                target.items().add(arguments.size() == 1 ? first : new Value.Call(method, List.copyOf(arguments)));
                yield Values.TRUE;
            }
            case "AddRange" -> addAll(target, first, run);
            case "Clear" -> method.signature().hasThis() ? resize(target, Values.FALSE, run) : null;
            case "SetCount" -> resize(target, first, run);
            case "InitializeArray" -> initialize(target, first);
            case "get_Count", "get_Length" -> new Value.Constant(target.items().size());
            case "AsSpan", "get_List", "get_InnerList", "get_Items" -> arguments.isEmpty() ? target : null;
            case "ToArray", "ToList" -> addAll(new Instance(method.returnType()), target, run);
            case "get_Item" -> {
                Value.Address item = Frame.item(target, first, run);
                yield method.returnType() instanceof ClrType.Address
                        ? item
                        : item.load().get();
            }
            default -> null;
        };
    }

    private static boolean holdsItems(ClrType.Named owner) {
        return owner.fullName().startsWith("System.");
    }

    /** A base class that is not followed has nothing to set up, unless it is given items. */
    private static @Nullable Value construct(
            Instance target, MethodReference constructor, List<Value> arguments, Run run) {
        if (arguments.isEmpty() || constructor.parameters().equals(List.of(ClrType.INT32))) {
            return Values.NULL;
        }
        return arguments.size() == 1 && holdsItems(constructor.owner()) ? addAll(target, arguments.get(0), run) : null;
    }

    private static @Nullable Value addAll(Instance target, Value source, Run run) {
        if (!(source instanceof Instance known)
                || known.spoiled().isPresent()
                || known.isUntouched()
                || !known.parts().isEmpty()) {
            return null;
        }
        run.spend(known.items().size());
        target.items().addAll(List.copyOf(known.items()));
        return target;
    }

    private static @Nullable Value resize(Instance target, Value size, Run run) {
        long count = size.integer().orElse(-1);
        if (count < 0 || count > Library.MAX_ITEMS) {
            return null;
        }
        run.spend((int) count);
        List<Value> items = target.items();
        items.subList(Math.min(items.size(), (int) count), items.size()).clear();
        items.addAll(Collections.nCopies((int) count - items.size(), Values.NULL));
        return target;
    }

    private static @Nullable Value initialize(Instance array, Value token) {
        Optional<FieldDefinition> field =
                token instanceof Value.StaticRead read ? read.field().definition() : Optional.empty();
        if (field.isEmpty() || !(array.type() instanceof ClrType.Array type)) {
            return null;
        }
        List<Object> data = field.get().data(type.element(), array.items().size());
        for (int i = 0; i < data.size(); i++) {
            array.items().set(i, Values.constantOf(data.get(i)));
        }
        return array;
    }
}
