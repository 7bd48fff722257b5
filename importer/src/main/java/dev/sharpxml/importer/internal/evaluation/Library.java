package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.MethodSignature;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the methods of .NET's own library, and the helpers that compilers call, are known to do. */
final class Library {

    static final int MAX_ITEMS = 4096;

    /** Text is paid for from the budget of steps too, which so bounds the memory. */
    static final int CHARACTERS_A_STEP = 100;

    private static final Pattern NAMESPACES = Pattern.compile(
            "System(\\.(Xml|(Collections|Linq|Text|Threading|Globalization|Diagnostics|Runtime\\.(Compiler|Interop)Services)(\\..*)?))?"
                    + "|Microsoft\\.VisualBasic.*");

    private static final Set<String> COMPARED_BY_VALUE = Set.of(
            "System.String",
            "System.Decimal",
            "System.DateTime",
            "System.DateTimeOffset",
            "System.DateOnly",
            "System.TimeOnly",
            "System.TimeSpan",
            "System.Guid",
            "System.Int32",
            "System.Int64",
            "System.Boolean");

    private static final Map<String, Relation> OPERATORS = Map.of(
            "op_Equality", Relation.EQUAL,
            "op_Inequality", Relation.EQUAL,
            "Equals", Relation.EQUAL,
            "op_LessThan", Relation.LESS,
            "op_LessThanOrEqual", Relation.LESS_OR_EQUAL,
            "op_GreaterThan", Relation.GREATER,
            "op_GreaterThanOrEqual", Relation.GREATER_OR_EQUAL);

    /** What the common view-model libraries call "store it, and raise PropertyChanged". */
    private static final Set<String> NOTIFYING_SETTERS =
            Set.of("SetProperty", "SetField", "Set", "RaiseAndSetIfChanged");

    private static final Pattern NOTIFICATION = Pattern.compile("(On|Raise|Notify|Send|Fire)?PropertyChang(ed|ing)");

    private Library() {}

    /** These are never followed, even where their assembly is at hand, so the result is the same without it. */
    static boolean owns(ClrType.Named type) {
        String name = type.fullName();
        return (name.startsWith("System.") || name.startsWith("Microsoft."))
                && NAMESPACES.matcher(type.reference().namespace()).matches();
    }

    /** Nobody listens to a new object, and a listener is no part of the class. */
    static boolean isChangeEvent(ClrType type) {
        return type.fullName().startsWith("System.ComponentModel.PropertyChang");
    }

    static boolean isDelegateCache(FieldReference field) {
        return field.name().startsWith("<>9__")
                || field.name().startsWith("<>f__")
                || field.name().startsWith("$I");
    }

    /** Whether it is a {@code Compare} or a {@code CompareTo} that agrees with its type's operators. */
    static boolean isOrdering(Value.Call call) {
        return call.method().name().startsWith("Compare")
                && !call.method().owner().equals(ClrType.STRING)
                && takesTwoOfItsType(call.method(), call.operands());
    }

    static Value staticField(FieldReference field) {
        return field.owner().equals(ClrType.STRING) && field.name().equals("Empty")
                ? new Value.Constant("")
                : new Value.StaticRead(field);
    }

    /** The result, or null if nothing is known of this call. */
    static @Nullable Value call(MethodReference method, List<Value> operands, Run run) {
        String name = method.name();
        boolean returnsNothing = method.signature().returnType().equals(ClrType.VOID);
        if (returnsNothing
                && (name.equals("__ENCAddToList") || NOTIFICATION.matcher(name).matches())) {
            return Values.NULL;
        }
        if (NOTIFYING_SETTERS.contains(name) && operands.size() > 2 && operands.get(1) instanceof Value.Address field) {
            field.store().accept(operands.get(2));
            return Values.TRUE;
        }
        if (!owns(method.owner()) && method.definition().isPresent()) {
            return null;
        }
        if (OPERATORS.containsKey(name) && takesTwoOfItsType(method, operands)) {
            Value comparison = Logic.compare(OPERATORS.get(name), operands.get(0), operands.get(1), false);
            return name.equals("op_Inequality") ? Logic.not(comparison) : comparison;
        }
        Value first = operands.isEmpty() ? Values.NULL : operands.get(0);
        return switch (method.owner().fullName() + "." + name) {
            case "System.Runtime.CompilerServices.RuntimeHelpers.GetObjectValue" -> first;
            case "Microsoft.VisualBasic.Information.IsNothing" ->
                Logic.compare(Relation.EQUAL, first, Values.NULL, false);
            case "System.Object.ReferenceEquals" ->
                operands.contains(Values.NULL)
                        ? Logic.compare(Relation.EQUAL, first, operands.get(operands.size() - 1), false)
                        : null;
            case "System.String.Concat" -> concatenation(operands, run);
            case "System.String.IsNullOrEmpty" ->
                first.equals(Values.NULL)
                        ? Values.TRUE
                        : first.text().map(text -> Values.of(text.isEmpty())).orElse(null);
            case "System.Activator.CreateInstance" ->
                method.typeArguments().size() == 1
                        ? created(method.typeArguments().get(0), run)
                        : null;
            default ->
                method.owner().isNullable()
                        ? ofNullable(method, operands)
                        : CollectionCalls.call(method, operands, run);
        };
    }

    private static boolean takesTwoOfItsType(MethodReference method, List<Value> operands) {
        return operands.size() == 2
                && COMPARED_BY_VALUE.contains(method.owner().fullName())
                && method.parameters().stream().allMatch(method.owner()::equals);
    }

    private static @Nullable Value concatenation(List<Value> operands, Run run) {
        List<Value> pieces =
                operands.size() == 1 && operands.get(0) instanceof Instance array ? array.items() : operands;
        StringBuilder text = new StringBuilder();
        for (Value piece : pieces) {
            if (piece.text().isEmpty()) {
                return null;
            }
            run.spend(1 + piece.text().get().length() / CHARACTERS_A_STEP);
            text.append(piece.text().get());
        }
        return new Value.Constant(text.toString());
    }

    /** C#'s {@code new T()}. */
    private static @Nullable Value created(ClrType type, Run run) {
        if (type.isValueType() || !(type instanceof ClrType.Named named)) {
            return type.isValueType() ? Values.zeroOf(type) : null;
        }
        MethodSignature nothing = new MethodSignature(true, ClrType.VOID, List.of());
        return run.create(new MethodReference(named, ".ctor", nothing, List.of()), List.of());
    }

    private static @Nullable Value ofNullable(MethodReference method, List<Value> operands) {
        Value nullable = operands.isEmpty() ? Values.NULL : operands.get(0);
        Value content =
                nullable instanceof Value.Call call && call.is("System.Nullable`1", ".ctor") ? call.operand(0) : null;
        if (content == null && !(nullable instanceof Value.Zero)) {
            return null;
        }
        return switch (method.name()) {
            case "get_HasValue" -> Values.of(content != null);
            case "get_Value" -> content;
            case "GetValueOrDefault" ->
                content != null ? content : operands.size() > 1 ? operands.get(1) : Values.zeroOf(method.returnType());
            default -> null;
        };
    }
}
