package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.Opcode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What an expression in IL comes to. As in IL, a {@code bool}, a {@code char} and an enum are integers. */
public sealed interface Value
        permits Instance,
                Value.Constant,
                Value.Null,
                Value.Zero,
                Value.This,
                Value.Argument,
                Value.FieldRead,
                Value.StaticRead,
                Value.Call,
                Value.Comparison,
                Value.Not,
                Value.Junction,
                Value.Arithmetic,
                Value.Conversion,
                Value.Boxed,
                Value.Length,
                Value.Cast,
                Value.Address,
                Value.Unknown {

    /** Its declared type; {@code object} where IL does not tell. */
    default ClrType type() {
        return ClrType.OBJECT;
    }

    default List<Value> operands() {
        return List.of();
    }

    /** This value, its operands, and theirs. */
    default Stream<Value> withAllOperands() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Value::withAllOperands));
    }

    /** The number, if this is an integer that is known. */
    default OptionalLong integer() {
        return this instanceof Constant constant
                        && (constant.value() instanceof Integer || constant.value() instanceof Long)
                ? OptionalLong.of(((Number) constant.value()).longValue())
                : OptionalLong.empty();
    }

    default boolean isInteger(long number) {
        return integer().equals(OptionalLong.of(number));
    }

    /** The text, if this is a string that is known. */
    default Optional<String> text() {
        return this instanceof Constant constant && constant.value() instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    /**
     * A number or a string that is known.
     *
     * @param value an {@code Integer}, a {@code Long}, a {@code Double} or a {@code String}
     */
    record Constant(Object value) implements Value {
        @Override
        public ClrType type() {
            return value instanceof String ? ClrType.STRING : ClrType.OBJECT;
        }
    }

    record Null() implements Value {}

    /** The default of a type whose fields are not followed, such as {@code decimal} or a generic parameter. */
    record Zero(ClrType type) implements Value {}

    /** Any object on which the method might be called. */
    record This(ClrType.Named type) implements Value {}

    /** Anything that the method might be given. */
    record Argument(int index, ClrType type) implements Value {}

    record FieldRead(Value target, FieldReference field) implements Value {
        @Override
        public ClrType type() {
            return field.type();
        }

        @Override
        public List<Value> operands() {
            return List.of(target);
        }
    }

    record StaticRead(FieldReference field) implements Value {
        @Override
        public ClrType type() {
            return field.type();
        }
    }

    /** The result of a call that was not followed. Its operands start with the receiver, unless it makes one. */
    record Call(MethodReference method, List<Value> operands) implements Value {
        @Override
        public ClrType type() {
            return method.isConstructor() ? method.owner() : method.returnType();
        }

        public boolean is(String owner, String name) {
            return method.owner().is(owner) && method.name().equals(name);
        }

        public Value operand(int index) {
            return index < operands.size() ? operands.get(index) : new Unknown("a malformed call");
        }
    }

    /**
     * Numbers are compared by value, and so are the types that define operators, such as {@code string}.
     *
     * @param unsigned for integers what it says; for floats, that a NaN makes it true
     */
    record Comparison(Relation relation, Value left, Value right, boolean unsigned) implements Value {
        /** The same test, with the operands changing places. */
        public Comparison mirrored() {
            return new Comparison(relation.mirrored(), /* left= */ right, /* right= */ left, unsigned);
        }

        @Override
        public ClrType type() {
            return ClrType.BOOLEAN;
        }

        @Override
        public List<Value> operands() {
            return List.of(left, right);
        }
    }

    record Not(Value operand) implements Value {
        @Override
        public ClrType type() {
            return ClrType.BOOLEAN;
        }

        @Override
        public List<Value> operands() {
            return List.of(operand);
        }
    }

    /** C#'s {@code &&} or {@code ||}, of two or more. */
    record Junction(boolean isAnd, List<Value> operands) implements Value {
        @Override
        public ClrType type() {
            return ClrType.BOOLEAN;
        }
    }

    record Arithmetic(Opcode operator, Value left, Value right) implements Value {
        @Override
        public ClrType type() {
            return left instanceof Constant ? right.type() : left.type();
        }

        @Override
        public List<Value> operands() {
            return List.of(left, right);
        }
    }

    /** From one kind of number to another. */
    record Conversion(Opcode operator, Value operand) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(operand);
        }
    }

    record Boxed(ClrType content, Value operand) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(operand);
        }
    }

    record Length(Value array) implements Value {
        @Override
        public ClrType type() {
            return ClrType.INT32;
        }

        @Override
        public List<Value> operands() {
            return List.of(array);
        }
    }

    /** C#'s {@code as}, or a cast that is taken to succeed. */
    record Cast(ClrType type, Value operand) implements Value {
        @Override
        public List<Value> operands() {
            return List.of(operand);
        }
    }

    /** A {@code ref} to a variable, a field or an item. */
    record Address(Supplier<Value> load, Consumer<Value> store) implements Value {}

    /**
     * What could not be worked out.
     *
     * @param cause what stood in the way, as words that can follow "it uses"
     */
    record Unknown(String cause) implements Value {}
}
