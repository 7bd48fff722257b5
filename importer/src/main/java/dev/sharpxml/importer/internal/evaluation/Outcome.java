package dev.sharpxml.importer.internal.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a method does, on each path through it. */
public sealed interface Outcome {

    /** The ends of all paths. */
    List<End> ends();

    /** The tests on all paths. */
    List<Value> tests();

    /** A test whose answer is not known. */
    record Branch(Value test, Outcome whenTrue, Outcome whenFalse) implements Outcome {
        @Override
        public List<End> ends() {
            return Stream.concat(whenTrue.ends().stream(), whenFalse.ends().stream())
                    .toList();
        }

        @Override
        public List<Value> tests() {
            return Stream.of(List.of(test), whenTrue.tests(), whenFalse.tests())
                    .flatMap(List::stream)
                    .toList();
        }
    }

    /**
     * The end of one path.
     *
     * @param result of a constructor, its object, as far as it got
     * @param effects what it did besides to the objects that it made
     * @param obstacle why it was not followed to its return, as words that can follow "it uses"
     */
    record End(Value result, List<Effect> effects, @Nullable String obstacle) implements Outcome {

        static final String THROW = "a throw statement";

        public boolean threw() {
            return THROW.equals(obstacle);
        }

        /** Whether it returned, and did nothing else. */
        public boolean isPure() {
            return obstacle == null && effects.isEmpty();
        }

        @Override
        public List<End> ends() {
            return List.of(this);
        }

        @Override
        public List<Value> tests() {
            return List.of();
        }
    }

    sealed interface Effect {}

    record Store(Value.FieldRead place, Value value) implements Effect {}

    /** A call that was not followed, and that is made for what it does. */
    record Invocation(Value.Call call) implements Effect {}
}
