package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.assembly.mapping.Storages;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.Opcode;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Writes the values that a condition reads: properties, and the counts and sums that come of them. */
final class Operands {

    /**
     * A value in a condition.
     *
     * @param type without {@code Nullable}
     */
    record Operand(Expression expression, ClrType type, JavaType javaType) {
        boolean isBox() {
            return !(javaType instanceof JavaType.Primitive);
        }

        /** Whether it is a string, a collection or a map. */
        boolean hasIsEmpty() {
            return !(javaType instanceof JavaType.Array);
        }
    }

    private static final Map<Opcode, String> OPERATORS = Map.of(
            Opcode.ADD,
            "+",
            Opcode.SUB,
            "-",
            Opcode.MUL,
            "*",
            Opcode.DIV,
            "/",
            Opcode.REM,
            "%",
            Opcode.AND,
            "&",
            Opcode.OR,
            "|");

    private final Beans beans;
    private final Model model;
    private final Bean bean;
    private final Predicate<BeanProperty> isOptional;

    /** @param isOptional which properties are null in Java where C# has a zero */
    Operands(Beans beans, Bean bean, Predicate<BeanProperty> isOptional) {
        this.beans = beans;
        this.model = beans.types().model();
        this.bean = bean;
        this.isOptional = isOptional;
    }

    static boolean isConstant(Value value) {
        return value.withAllOperands().noneMatch(Value.This.class::isInstance);
    }

    /** The {@code Nullable<T>} on which this is a call of the named method. */
    static Optional<Value> nullableIn(Value value, String method) {
        return value instanceof Value.Call call && call.is("System.Nullable`1", method)
                ? Optional.of(call.operand(0))
                : Optional.empty();
    }

    /** The array, string or collection whose size this is. */
    static Optional<Value> counted(Value value) {
        if (value instanceof Value.Call call
                && call.operands().size() == 1
                && call.method().owner().fullName().startsWith("System.")
                && Set.of("get_Count", "get_Length", "Count")
                        .contains(call.method().name())) {
            return Optional.of(call.operand(0));
        }
        return value instanceof Value.Length length ? Optional.of(length.array()) : Optional.empty();
    }

    /** The property that a getter reads, if in Java it holds what it would hold in C#. */
    static Optional<BeanProperty> readBy(MethodReference getter, Beans beans) {
        return !getter.name().startsWith("get_") || !getter.parameters().isEmpty()
                ? Optional.empty()
                : beans.find(getter.owner())
                        .flatMap(owner -> owner.property(getter.memberName())
                                .filter(property -> isReliable(property, getter.returnType(), owner, beans)));
    }

    /** A value, with C#'s zero in the place of a null that stands for it. */
    Operand of(Value value, Set<Value> present) {
        Operand raw = raw(value, present);
        if (!nullMeansZero(value, present)) {
            return raw;
        }
        Value zero = value.operands().size() == 2 ? value.operands().get(1) : new Value.Zero(raw.type());
        Code fallback = constant(zero, raw.type());
        if (fallback.equals(Code.of("null"))) {
            throw new Untranslatable(value);
        }
        return new Operand(
                Expression.primary(
                        "$T.requireNonNullElse($L, $L)",
                        Objects.class,
                        raw.expression().code(),
                        fallback),
                raw.type(),
                raw.javaType());
    }

    /** @param present the {@code Nullable}s that are known to have a value here */
    boolean nullMeansZero(Value value, Set<Value> present) {
        return nullableIn(value, "GetValueOrDefault")
                .map(nullable -> !present.contains(nullable))
                .orElseGet(() -> property(value)
                        .filter(property -> model.typeKinds().isNeverNull(property.type()) && isOptional.test(property))
                        .isPresent());
    }

    /** A value as Java holds it. */
    Operand raw(Value value, Set<Value> present) {
        Optional<BeanProperty> property = property(value);
        if (property.isPresent()) {
            return read(value.operands().get(0), property.get(), present);
        }
        Optional<Value> nullable = nullableIn(value, "GetValueOrDefault").or(() -> nullableIn(value, "get_Value"));
        if (nullable.isPresent()) {
            return raw(nullable.get(), present);
        }
        Optional<Value> counted = counted(value);
        if (counted.isPresent()) {
            Operand items = container(counted.get(), present);
            String size = !items.hasIsEmpty() ? "length" : items.type().equals(ClrType.STRING) ? "length()" : "size()";
            return new Operand(items.expression().dot(size), ClrType.INT32, JavaType.INT);
        }
        if (value instanceof Value.Boxed boxed) {
            return raw(boxed.operand(), present);
        }
        if (value instanceof Value.Cast cast) {
            return cast(cast, present);
        }
        if (value instanceof Value.Conversion conversion) {
            return widened(conversion, present);
        }
        return value instanceof Value.Arithmetic arithmetic ? arithmetic(arithmetic, present) : call(value, present);
    }

    /** An array, a string or a collection. */
    Operand container(Value value, Set<Value> present) {
        Operand operand = raw(value, present);
        TypeKind typeKind = model.typeKind(operand.type());
        if (typeKind instanceof TypeKind.Sequence || typeKind == Scalar.STRING || typeKind == Scalar.BYTES) {
            return operand;
        }
        throw new Untranslatable("the size of a " + operand.type());
    }

    /** A constant, or a value that is read, to stand beside one of this type. */
    Operand beside(Value value, ClrType type, Set<Value> present) {
        if (!isConstant(value)) {
            return of(value, present);
        }
        Code code = constant(value, type);
        Scalar scalar = Scalar.of(type);
        boolean number = scalar != null && JavaTypes.classOf(scalar).isPrimitive();
        // Java widens a small number by itself.
        Code shown = number
                        && scalar != Scalar.UINT
                        && scalar != Scalar.CHAR
                        && scalar != Scalar.BOOL
                        && value.integer().stream().anyMatch(n -> n == (int) n)
                ? Code.of("$L", ScalarCode.integer(value))
                : code;
        return new Operand(
                new Expression(shown, number ? Expression.Precedence.UNARY : Expression.Precedence.PRIMARY),
                type,
                number ? JavaType.INT : JavaType.OBJECT);
    }

    Code constant(Value value, ClrType type) {
        TypeKind typeKind = model.typeKind(type);
        if (typeKind instanceof TypeKind.Enumeration enumeration) {
            return new EnumCode(beans.types(), type, enumeration).of(ScalarCode.integer(value));
        }
        if (typeKind instanceof Scalar scalar) {
            return ScalarCode.of(value, scalar);
        }
        throw new Untranslatable(value);
    }

    /** The class for {@code instanceof} and for a cast. */
    JavaType classFor(Value.Cast cast) {
        boolean isClass =
                cast.type().parts().isEmpty() && beans.find(cast.type()).isPresent();
        boolean isScalar = model.typeKind(cast.type()) instanceof Scalar scalar
                && !scalar.isUnsigned()
                && !cast.type().isNullable();
        ClrType from = cast.operand().type();
        if (!(isClass || isScalar) || from.equals(cast.type()) || !TypeKinds.isAssignable(from, cast.type())) {
            throw new Untranslatable("a cast to " + cast.type());
        }
        return beans.types().of(cast.type()).boxed();
    }

    private Optional<BeanProperty> property(Value value) {
        if (value instanceof Value.Call call && call.method().signature().hasThis()) {
            return readBy(call.method(), beans);
        }
        if (!(value instanceof Value.FieldRead read)) {
            return Optional.empty();
        }
        Bean owner = read.target() instanceof Value.This
                ? bean
                : beans.find(read.field().owner()).orElse(null);
        List<BeanProperty> users = owner == null
                ? List.of()
                : owner.all().values().stream()
                        .filter(property -> read.field()
                                .equals(beans.types()
                                        .storages()
                                        .of(Storages.asSeenIn(owner.type(), property.member()))
                                        .field()))
                        .toList();
        return users.stream()
                .findFirst()
                .filter(property ->
                        users.size() == 1 && isReliable(property, read.type(), Objects.requireNonNull(owner), beans));
    }

    private static boolean isReliable(BeanProperty property, ClrType type, Bean owner, Beans beans) {
        FieldReference field = beans.types().storages().of(property.member()).field();
        return !property.isConverted()
                && property.type().equals(type)
                && (property.isWritten() || !owner.unreliable().contains(field));
    }

    private Operand read(Value target, BeanProperty property, Set<Value> present) {
        JavaType java = isOptional.test(property) ? property.javaType().boxed() : property.javaType();
        String getter = JavaNames.getter(property.name(), java);
        Expression expression;
        if (target instanceof Value.This) {
            expression = property.member().owner().equals(bean.type())
                    ? Expression.primary("$N", JavaNames.field(property.name()))
                    : Expression.primary("$N()", getter);
        } else {
            Operand holder = of(target, present);
            if (beans.find(holder.type()).isEmpty()) {
                throw new Untranslatable("a member of " + holder.type());
            }
            expression = holder.expression().dot("$N()", getter);
        }
        return new Operand(expression, property.type().withoutNullable(), java);
    }

    private Operand cast(Value.Cast cast, Set<Value> present) {
        JavaType java = classFor(cast);
        Code subject = raw(cast.operand(), present).expression().within(Expression.Precedence.UNARY);
        return new Operand(Expression.of(Expression.Precedence.UNARY, "($T) $L", java, subject), cast.type(), java);
    }

    private Operand widened(Value.Conversion conversion, Set<Value> present) {
        Operand operand = of(conversion.operand(), present);
        Scalar from = number(operand, conversion);
        boolean toFloat =
                EnumSet.of(Opcode.CONV_R4, Opcode.CONV_R8, Opcode.CONV_R_UN).contains(conversion.operator());
        boolean toLong = from.isInteger()
                && (conversion.operator() == Opcode.CONV_I8
                        || (conversion.operator() == Opcode.CONV_U8 && from.isUnsigned()));
        if (!toFloat && !toLong) {
            throw new Untranslatable("a cast between numbers");
        }
        Scalar to = toLong ? Scalar.LONG : conversion.operator() == Opcode.CONV_R4 ? Scalar.FLOAT : Scalar.DOUBLE;
        JavaType java = JavaType.of(JavaTypes.classOf(to));
        ClrType type = ClrType.system(to.fullName().substring("System.".length()), true);
        if (JavaTypes.classOf(from) == JavaTypes.classOf(to) || (from.isFloat() && to == Scalar.DOUBLE)) {
            return new Operand(operand.expression(), type, operand.javaType());
        }
        Expression primitive = operand.isBox() && from != Scalar.CHAR
                ? operand.expression().dot("$N()", java + "Value")
                : Expression.of(
                        Expression.Precedence.UNARY,
                        "($T) $L",
                        java,
                        operand.expression().within(Expression.Precedence.UNARY));
        return new Operand(primitive, type, java);
    }

    private Operand arithmetic(Value.Arithmetic arithmetic, Set<Value> present) {
        ClrType type = of(isConstant(arithmetic.left()) ? arithmetic.right() : arithmetic.left(), present)
                .type();
        Operand left = beside(arithmetic.left(), type, present);
        Operand right = beside(arithmetic.right(), type, present);
        String operator = OPERATORS.get(arithmetic.operator());
        Scalar scalar = number(left, arithmetic);
        boolean bitwise = arithmetic.operator() == Opcode.AND || arithmetic.operator() == Opcode.OR;
        boolean byZero = arithmetic.right().isInteger(0);
        if (operator == null
                || byZero
                || scalar == Scalar.UINT
                || (bitwise && (scalar.isFloat() || number(right, arithmetic).isFloat()))) {
            throw new Untranslatable("arithmetic that Java does differently");
        }
        number(right, arithmetic);
        Code code = Code.of(
                "$L " + operator + " $L",
                left.expression().within(Expression.Precedence.UNARY),
                right.expression().within(Expression.Precedence.UNARY));
        ClrType result = scalar.isFloat() || scalar == Scalar.LONG ? type : ClrType.INT32;
        return new Operand(
                new Expression(code, bitwise ? Expression.Precedence.COMPARISON : Expression.Precedence.ARITHMETIC),
                result,
                beans.types().of(result));
    }

    private Operand call(Value value, Set<Value> present) {
        if (value instanceof Value.Call call && call.operands().size() == 1) {
            if (call.is("System.String", "Trim")) {
                return new Operand(string(call.operand(0), present).dot("strip()"), ClrType.STRING, JavaType.STRING);
            }
            if (call.is("Microsoft.VisualBasic.Strings", "Len")) {
                Code text = string(call.operand(0), present).code();
                return new Operand(
                        Expression.primary("$T.toString($L, $S).length()", Objects.class, text, ""),
                        ClrType.INT32,
                        JavaType.INT);
            }
            if (call.is("System.Math", "Abs") || call.is("System.Decimal", "op_Implicit")) {
                Operand operand = of(call.operand(0), present);
                number(operand, value);
                Code argument = operand.expression().code();
                return call.method().name().equals("Abs")
                        ? new Operand(
                                Expression.primary("$T.abs($L)", Math.class, argument), operand.type(), JavaType.INT)
                        : new Operand(
                                Expression.primary("$T.valueOf($L)", BigDecimal.class, argument),
                                call.type(),
                                JavaType.OBJECT);
            }
        }
        throw new Untranslatable(value);
    }

    Expression string(Value value, Set<Value> present) {
        Operand operand = beside(value, ClrType.STRING, present);
        if (!operand.type().equals(ClrType.STRING)) {
            throw new Untranslatable(value);
        }
        return operand.expression();
    }

    /** The kind of a number that is a primitive in Java. */
    static Scalar number(Operand operand, Value whole) {
        Scalar scalar = Scalar.of(operand.type());
        if (scalar == null
                || scalar == Scalar.BOOL
                || !JavaTypes.classOf(scalar).isPrimitive()) {
            throw new Untranslatable(whole);
        }
        return scalar;
    }
}
