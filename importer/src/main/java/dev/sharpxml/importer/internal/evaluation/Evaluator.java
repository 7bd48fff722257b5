package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Follows every path through a method, within a budget. */
public final class Evaluator {

    /** Instructions for one question, on all its paths together. */
    private static final int MAX_STEPS = 20_000;

    private final Predicate<ClrType> isCollection;

    /** @param isCollection which of .NET's own types just hold what is added to them */
    public Evaluator(Predicate<ClrType> isCollection) {
        this.isCollection = isCollection;
    }

    /** What {@code new} with no arguments makes. A type with no such constructor has all its fields zero. */
    public Outcome construct(ClrType.Named type) {
        return explore(method -> false, run -> create(type, run));
    }

    /** What a method returns for these arguments, which start with its receiver if it has one. */
    public Value resultOf(MethodReference method, List<Value> arguments) {
        Outcome outcome = explore(other -> false, run -> run.enter(method, arguments));
        return agreed(outcome, result -> result);
    }

    /** Follows the constructor of an object that is still untouched. */
    public Instance completed(Instance instance) {
        if (instance.isUntouched()) {
            Outcome outcome = explore(other -> false, run -> {
                instance.complete(run);
                return instance;
            });
            if (!(outcome instanceof Outcome.End end) || end.obstacle() != null) {
                instance.spoil(new Value.Unknown("the constructor of " + instance.type()));
            }
        }
        return instance;
    }

    /** What {@code part} of the result is on all the paths that do not throw. */
    public static Value agreed(Outcome outcome, UnaryOperator<Value> part) {
        Value agreed = null;
        for (Outcome.End end : outcome.ends()) {
            if (end.threw()) {
                continue;
            }
            boolean hasResult = end.obstacle() == null || end.result() instanceof Instance;
            Value value = hasResult ? part.apply(end.result()) : new Value.Unknown(String.valueOf(end.obstacle()));
            if (agreed != null && !Instance.isSame(agreed, value)) {
                return new Value.Unknown("a test whose answer is not known");
            }
            agreed = value;
        }
        return agreed != null ? agreed : new Value.Unknown(Outcome.End.THROW);
    }

    /**
     * What a method does to any object of {@code type}, with any arguments.
     *
     * @param keep the calls that are to stay calls, on objects that the method did not make
     */
    public Outcome call(ClrType.Named type, MethodReference method, Predicate<MethodReference> keep) {
        List<Value> arguments = new ArrayList<>(List.of(new Value.This(type)));
        for (ClrType parameter : method.parameters()) {
            arguments.add(new Value.Argument(arguments.size() - 1, parameter));
        }
        return explore(keep, run -> run.enter(method, arguments));
    }

    private static Instance create(ClrType.Named type, Run run) {
        Instance created = new Instance(type);
        run.resultSoFar(created);
        Optional.ofNullable(type.definition())
                .flatMap(definition -> definition.parameterless(".ctor"))
                .ifPresent(constructor -> run.enter(constructor.in(type), List.of(created)));
        return created;
    }

    private Outcome explore(Predicate<MethodReference> keep, Function<Run, Value> program) {
        return explore(new Run.Rules(isCollection, keep, new Run.Budget(MAX_STEPS)), program, List.of());
    }

    /** Each path is followed from the start with its own answers to the tests, so no state is ever copied. */
    private static Outcome explore(Run.Rules rules, Function<Run, Value> program, List<Boolean> answers) {
        Run run = new Run(rules, answers);
        try {
            return run.end(program.apply(run));
        } catch (Run.Stop stop) {
            return run.stoppedBy(stop);
        } catch (Run.Undecided undecided) {
            Function<Boolean, Outcome> next = answer -> explore(
                    rules,
                    program,
                    Stream.concat(answers.stream(), Stream.of(answer)).toList());
            return new Outcome.Branch(undecided.test, next.apply(true), next.apply(false));
        }
    }
}
