package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.Instruction;
import dev.sharpxml.importer.internal.metadata.MethodBody;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells accessors that only keep a value from those with logic. */
public final class Accessors {

    private static final int MAX_SCANNED_METHODS = 100;

    private final Evaluator evaluator;

    public Accessors(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /**
     * A field that a getter returns.
     *
     * @param lazy whether the getter fills it first if it is null
     */
    public record Backing(FieldReference field, boolean lazy) {}

    /** Empty if the getter does anything else. */
    public Optional<Backing> returnedField(ClrType.Named type, MethodReference getter) {
        Outcome outcome = evaluator.call(type, getter, method -> false);
        Outcome usual = outcome instanceof Outcome.Branch branch ? branch.whenFalse() : outcome;
        if (!(usual instanceof Outcome.End end
                && end.isPure()
                && end.result() instanceof Value.FieldRead read
                && read.target() instanceof Value.This
                && read.type().equals(getter.returnType()))) {
            return Optional.empty();
        }
        if (!(outcome instanceof Outcome.Branch branch)) {
            return Optional.of(new Backing(read.field(), false));
        }
        boolean lazy = branch.test().equals(Logic.compare(Relation.EQUAL, read, Values.NULL, false))
                && branch.whenTrue() instanceof Outcome.End first
                && first.obstacle() == null
                && first.effects().equals(List.of(new Outcome.Store(read, first.result())));
        return lazy ? Optional.of(new Backing(read.field(), true)) : Optional.empty();
    }

    /** Whether a setter does nothing but store its value in {@code field}, perhaps only where that is a change. */
    public boolean onlyStores(ClrType.Named type, MethodReference setter, FieldReference field) {
        Outcome outcome = evaluator.call(type, setter, method -> false);
        Value.FieldRead place = new Value.FieldRead(new Value.This(type), field);
        Value given = new Value.Argument(0, field.type());
        List<Outcome.Effect> store = List.of(new Outcome.Store(place, given));
        return outcome.ends().stream().anyMatch(end -> end.effects().equals(store))
                && outcome.ends().stream()
                        .allMatch(end -> end.obstacle() == null
                                && (end.isPure() || end.effects().equals(store)))
                && (outcome.ends().stream().noneMatch(Outcome.End::isPure)
                        || outcome.tests().stream().allMatch(test -> looksForChange(test, place, given)));
    }

    /** Whether a method does nothing but hand its one argument to the {@code Add} of a collection of .NET's. */
    public boolean onlyAdds(ClrType.Named type, MethodReference method) {
        return evaluator.call(type, method, other -> false) instanceof Outcome.End end
                && end.obstacle() == null
                && Stream.concat(
                                end.effects().stream()
                                        .map(effect ->
                                                effect instanceof Outcome.Invocation made ? made.call() : Values.NULL),
                                Stream.of(end.result()).filter(Value.Call.class::isInstance))
                        .map(Accessors::addsArgument)
                        .toList()
                        .equals(List.of(true));
    }

    /** The fields that a method reads or writes, itself or through other methods of {@code type}. */
    public static Set<FieldReference> touchedFields(ClrType.Named type, MethodReference method) {
        List<ClrType.Named> lineage = type.lineage();
        Set<FieldReference> fields = new HashSet<>();
        List<MethodReference> reached = new ArrayList<>(List.of(method));
        for (int i = 0; i < Math.min(reached.size(), MAX_SCANNED_METHODS); i++) {
            List<ClrType> arguments = reached.get(i).owner().parts();
            MethodBody body =
                    reached.get(i).definition().flatMap(MethodDefinition::body).orElse(null);
            for (int offset = 0; body != null && offset < body.length(); ) {
                Instruction instruction = body.at(offset);
                switch (instruction.opcode()) {
                    case LDFLD, LDFLDA, STFLD ->
                        fields.add(body.assembly().field(instruction.token()).substitute(arguments, List.of()));
                    case CALL, CALLVIRT -> {
                        MethodReference called =
                                body.assembly().method(instruction.token()).substitute(arguments, List.of());
                        if (lineage.contains(called.owner())
                                && reached.size() < MAX_SCANNED_METHODS
                                && !reached.contains(called)) {
                            reached.add(called);
                        }
                    }
                    default -> {}
                }
                offset = instruction.next();
            }
        }
        return fields;
    }

    private static boolean addsArgument(Value value) {
        Value item = value instanceof Value.Call call
                        && call.method().name().equals("Add")
                        && call.operands().size() == 2
                ? call.operand(1)
                : Values.NULL;
        return (item instanceof Value.Boxed boxed ? boxed.operand() : item) instanceof Value.Argument;
    }

    /** Whether a test only asks if the field is null, or is equal to what it is given. */
    private static boolean looksForChange(Value test, Value place, Value given) {
        if (test instanceof Value.Junction || test instanceof Value.Not) {
            return test.operands().stream().allMatch(term -> looksForChange(term, place, given));
        }
        boolean equality = test instanceof Value.Comparison comparison
                ? comparison.relation() == Relation.EQUAL
                : test instanceof Value.Call call
                        && call.method().name().matches(".*Equal.*|op_Inequality|get_HasValue");
        List<Value> parts = test.withAllOperands().toList();
        return equality
                && parts.contains(place)
                && (parts.contains(given) || parts.contains(Values.NULL) || test instanceof Value.Call);
    }
}
