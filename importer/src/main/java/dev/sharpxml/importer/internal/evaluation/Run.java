package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodBody;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One path through the code: its answers to tests, and all that it has changed. */
final class Run {

    private static final int MAX_TESTS = 64;
    private static final int MAX_CALL_DEPTH = 32;

    record Rules(Predicate<ClrType> isCollection, Predicate<MethodReference> keep, Budget budget) {}

    static final class Budget {
        private int left;

        Budget(int steps) {
            left = steps;
        }
    }

    /** The path cannot be followed further. The message can follow "it uses". */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stop(String obstacle) {
            super(obstacle, null, false, false);
        }
    }

    /** The path has met a test for which it was given no answer. */
    static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Value test;

        Undecided(Value test) {
            super(null, null, false, false);
            this.test = test;
        }
    }

    private final Rules rules;
    private final Iterator<Boolean> answers;
    private final Map<Value, Boolean> decided = new HashMap<>();
    private final Map<Value.FieldRead, Value> stored = new HashMap<>();
    private final Map<FieldReference, Value> statics = new HashMap<>();
    private final Map<ClrType, Boolean> initializerFinished = new HashMap<>();
    private final List<Outcome.Effect> effects = new ArrayList<>();
    private Value resultSoFar = Values.NULL;
    private int depth;

    Run(Rules rules, List<Boolean> answers) {
        this.rules = rules;
        this.answers = answers.iterator();
    }

    Outcome.End end(Value result) {
        return new Outcome.End(result, List.copyOf(effects), null);
    }

    Outcome.End stoppedBy(Stop stop) {
        return new Outcome.End(resultSoFar, List.copyOf(effects), stop.getMessage());
    }

    void resultSoFar(Value value) {
        resultSoFar = value;
    }

    void spend(int steps) {
        rules.budget().left = Math.max(-1, rules.budget().left - steps);
        if (rules.budget().left < 0) {
            throw new Stop("more code than the importer follows");
        }
    }

    boolean decide(Value value) {
        Value test = Logic.truth(value);
        if (test instanceof Value.Constant) {
            return test.equals(Values.TRUE);
        }
        if (test instanceof Value.Not not) {
            return !decide(not.operand());
        }
        if (!decided.containsKey(test)) {
            if (!answers.hasNext()) {
                throw decided.size() < MAX_TESTS ? new Undecided(test) : new Stop("a loop, or too many tests");
            }
            decided.put(test, answers.next());
        }
        return decided.getOrDefault(test, false);
    }

    Value load(Value target, FieldReference field) {
        if (Library.isChangeEvent(field.type())) {
            return Values.NULL;
        }
        if (target instanceof Instance instance) {
            instance.complete(this);
            return instance.field(field);
        }
        Value.FieldRead read = new Value.FieldRead(target, field);
        return stored.getOrDefault(read, read);
    }

    void store(Value target, FieldReference field, Value value) {
        if (target instanceof Instance instance) {
            instance.complete(this);
            instance.set(field, Instance.assigned(value, this));
        } else {
            Value.FieldRead place = new Value.FieldRead(target, field);
            stored.put(place, value);
            effects.add(new Outcome.Store(place, value));
        }
    }

    /** Only a {@code readonly} field still holds what its type's initializer gave it. */
    Value loadStatic(FieldReference field) {
        if (statics.containsKey(field)) {
            return statics.get(field);
        }
        if (Library.isDelegateCache(field)) {
            return Values.NULL;
        }
        if (Library.owns(field.owner())
                || field.definition().filter(FieldDefinition::isReadOnly).isEmpty()) {
            return Library.staticField(field);
        }
        boolean finished = initialize(field.owner());
        return statics.computeIfAbsent(
                field, unset -> finished ? Values.zeroOf(unset.type()) : new Value.StaticRead(unset));
    }

    void storeStatic(FieldReference field, Value value) {
        statics.put(field, Instance.assigned(value, this));
    }

    /** C#'s {@code new}. */
    Value create(MethodReference constructor, List<Value> arguments) {
        boolean followed = isFollowed(constructor);
        if (!followed && !rules.isCollection().test(constructor.owner())) {
            return new Value.Call(constructor, arguments);
        }
        if (followed && arguments.isEmpty() && !constructor.owner().isValueType()) {
            return Instance.untouched(constructor);
        }
        Instance created = new Instance(constructor.owner());
        call(constructor, Stream.concat(Stream.of(created), arguments.stream()).toList(), false);
        return created;
    }

    /** @param arguments with the receiver first, if there is one */
    Value call(MethodReference named, List<Value> arguments, boolean isVirtual) {
        Value receiver = named.signature().hasThis() ? arguments.get(0) : Values.NULL;
        MethodReference method =
                isVirtual && receiver instanceof Instance && receiver.type() instanceof ClrType.Named type
                        ? named.dispatchedOn(type)
                        : named;
        Value known = Library.call(method, arguments, this);
        if (known != null) {
            return known;
        }
        boolean kept = named.signature().hasThis()
                && !(receiver instanceof Instance)
                && (rules.keep().test(method)
                        || (isVirtual
                                && method.definition()
                                        .filter(MethodDefinition::isOverridable)
                                        .isPresent()));
        return !kept && isFollowed(method) ? enter(method, arguments) : unfollowed(method, arguments);
    }

    Value enter(MethodReference method, List<Value> arguments) {
        MethodBody body = method.definition()
                .flatMap(MethodDefinition::body)
                .orElseThrow(() -> new Stop(method + ", which has no IL"));
        if (depth == MAX_CALL_DEPTH) {
            throw new Stop("calls nested more than " + MAX_CALL_DEPTH + " deep");
        }
        depth++;
        try {
            return new Frame(this, method, body, arguments).execute();
        } finally {
            depth--;
        }
    }

    /** A result that is thrown away shows that the call was made for its effect. */
    void discard(Value value) {
        if (value instanceof Value.Call call
                && !call.method().isConstructor()
                && !call.method().name().startsWith("get_")) {
            invoked(call);
        }
    }

    private static boolean isFollowed(MethodReference method) {
        return !Library.owns(method.owner())
                && method.definition().flatMap(MethodDefinition::body).isPresent();
    }

    private Value unfollowed(MethodReference method, List<Value> arguments) {
        Value.Unknown changed = new Value.Unknown(method.toString());
        List<Value> operands = new ArrayList<>();
        for (Value argument : arguments) {
            operands.add(Frame.dereferenced(argument));
            if (argument instanceof Value.Address address) {
                address.store().accept(changed);
            }
        }
        Value.Call call = new Value.Call(method, List.copyOf(operands));
        if (method.returnType().equals(ClrType.VOID)) {
            invoked(call);
        }
        return call;
    }

    /** Neither a new listener nor a capacity changes what an object holds. */
    private void invoked(Value.Call call) {
        if (call.method().name().startsWith("add_") || call.method().name().equals("set_Capacity")) {
            return;
        }
        effects.add(new Outcome.Invocation(call));
        for (Value operand : call.operands()) {
            if (operand instanceof Instance instance && !instance.equals(resultSoFar)) {
                instance.spoil(new Value.Unknown(call.method().toString()));
            }
        }
    }

    /** Whether the type's static initializer could be followed to its end. What else it does is of no interest. */
    private boolean initialize(ClrType.Named type) {
        if (initializerFinished.putIfAbsent(type, true) == null) {
            int before = effects.size();
            try {
                for (MethodDefinition initializer :
                        Objects.requireNonNull(type.definition()).methods(".cctor")) {
                    enter(initializer.in(type), List.of());
                }
            } catch (Stop stop) {
                initializerFinished.put(type, false);
            }
            effects.subList(before, effects.size()).clear();
        }
        return initializerFinished.getOrDefault(type, false);
    }
}
