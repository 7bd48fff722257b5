package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object, a struct, an array or a collection that the code made. */
public final class Instance implements Value {

    private static final int MAX_DEPTH = 16;

    private final ClrType type;
    private final Map<FieldReference, Value> fields = new LinkedHashMap<>();
    private final List<Value> items = new ArrayList<>();
    private @Nullable Unknown spoiled;
    private @Nullable MethodReference pendingConstructor;

    Instance(ClrType type) {
        this.type = type;
    }

    /**
     * An object whose parameterless constructor is followed only when its content is needed. Generated models make a whole
     * tree of objects in each constructor, and following them all would cost that tree for each class.
     */
    static Instance untouched(MethodReference constructor) {
        Instance instance = new Instance(constructor.owner());
        instance.pendingConstructor = constructor;
        return instance;
    }

    /** Whether it is just as {@code new} with no arguments made it. Its content is then not known: see {@link Evaluator#completed}. */
    public boolean isUntouched() {
        return pendingConstructor != null;
    }

    void complete(Run run) {
        MethodReference constructor = pendingConstructor;
        pendingConstructor = null;
        if (constructor != null) {
            run.enter(constructor, List.of(this));
        }
    }

    @Override
    public ClrType type() {
        return type;
    }

    public Value field(FieldReference field) {
        return fields.computeIfAbsent(field, unset -> Values.zeroOf(unset.type()));
    }

    /** The items of an array, or of a collection that is or extends one of .NET's. */
    public List<Value> items() {
        return items;
    }

    /** The objects in its fields. */
    public List<Instance> parts() {
        return fields.values().stream()
                .filter(Instance.class::isInstance)
                .map(Instance.class::cast)
                .toList();
    }

    /** The call that may have changed it in a way that was not followed. */
    public Optional<Unknown> spoiled() {
        return Optional.ofNullable(spoiled);
    }

    /** Whether two values are equal, taking objects with equal content for the same. */
    public static boolean isSame(Value one, Value other) {
        return isSame(one, other, new IdentityHashMap<>(), 0);
    }

    public static boolean areSame(List<Value> some, List<Value> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> isSame(some.get(i), others.get(i)));
    }

    void set(FieldReference field, Value value) {
        fields.put(field, value);
    }

    void spoil(Unknown cause) {
        spoiled = cause;
    }

    /** Assigns to a whole struct. */
    void become(Value value) {
        Map<FieldReference, Value> next =
                value instanceof Instance other ? new LinkedHashMap<>(other.fields) : Map.of();
        fields.clear();
        fields.putAll(next);
    }

    /** What is stored when this is assigned: a struct is copied. */
    static Value assigned(Value value, Run run) {
        return assigned(value, run, 0);
    }

    private static Value assigned(Value value, Run run, int depth) {
        if (!(value instanceof Instance struct) || !struct.type.isValueType()) {
            return value;
        }
        if (depth > MAX_DEPTH) {
            throw new Run.Stop("structs nested more than " + MAX_DEPTH + " deep");
        }
        run.spend(struct.fields.size());
        Instance copy = new Instance(struct.type);
        copy.spoiled = struct.spoiled;
        struct.fields.forEach((field, part) -> copy.fields.put(field, assigned(part, run, depth + 1)));
        return copy;
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Value one, Value other, IdentityHashMap<Instance, Instance> assumed, int depth) {
        if (!(one instanceof Instance left && other instanceof Instance right)) {
            return one.equals(other);
        }
        if (assumed.put(left, right) == right) {
            return true;
        }
        return depth <= MAX_DEPTH
                && left.type.equals(right.type)
                && left.isUntouched() == right.isUntouched()
                && Objects.equals(left.spoiled, right.spoiled)
                && left.items.size() == right.items.size()
                && IntStream.range(0, left.items.size())
                        .allMatch(i -> isSame(left.items.get(i), right.items.get(i), assumed, depth + 1))
                && Stream.concat(left.fields.keySet().stream(), right.fields.keySet().stream())
                        .distinct()
                        .toList()
                        .stream()
                        .allMatch(field -> isSame(left.field(field), right.field(field), assumed, depth + 1));
    }
}
