package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.code.Untranslatable;
import dev.sharpxml.importer.internal.assembly.code.ValueCode;
import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Storages;
import dev.sharpxml.importer.internal.evaluation.Instance;
import dev.sharpxml.importer.internal.evaluation.Outcome;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a class's properties the values that they have after C#'s {@code new}: by initializers, and else in a constructor. */
final class InitialValues {

    /** How one property starts. An empty initializer leaves it to Java's zero, or to the constructor. */
    record Start(Code initializer, boolean isNull, Doc doc) {}

    private static final Code NULL = Code.of("null");
    private static final Set<Code> JAVA_ZEROS = Stream.of(
                    Code.of("$L", false),
                    Code.of("$L", 0),
                    Code.of("$LL", 0),
                    Code.of("$L", 0.0),
                    Code.of("$Lf", 0f),
                    Code.of("(short) $L", 0),
                    Code.of("(byte) $L", 0),
                    Code.of("(char) $L", 0))
            .collect(Collectors.toSet());

    private final Bean bean;
    private final Context context;
    private final Storages storages;
    private final ValueCode values;
    private final List<Code> statements = new ArrayList<>();

    InitialValues(Bean bean, Context context) {
        this.bean = bean;
        this.context = context;
        this.storages = context.types().storages();
        this.values = new ValueCode(context.beans(), bean.type());
    }

    /** @param optional whether it is to start as null where C# has a zero */
    Start of(BeanProperty property, boolean optional) {
        Value zero = Values.zeroOf(property.type());
        // What is read is added to a list, which in .NET would be another list each time.
        boolean isComputedList = storages.of(property.member()).field() == null
                && context.model().typeKinds().isFilledInPlace(property.type());
        boolean startsAtZero = property.isConverted() || (property.hasLogic() && (optional || isComputedList));
        Value value = startsAtZero ? zero : storages.initialValue(bean.type(), property.member());
        if (Instance.isSame(value, zero) && !property.isReadOnly() && (optional || property.isConverted())) {
            return new Start(Code.EMPTY, true, Doc.NONE);
        }
        try {
            return start(property, value, optional, Doc.NONE);
        } catch (Untranslatable e) {
            Doc doc = property.hasLogic() ? Doc.NONE : untranslated(property, e);
            return optional && !property.isReadOnly() ? new Start(Code.EMPTY, true, doc) : atZero(property, doc);
        }
    }

    /** Adds one if it has anything to do. */
    void addConstructor(JavaClass.Builder builder) {
        int own = statements.size();
        for (BeanProperty property : bean.inherited()) {
            Value value = storages.initialValue(bean.type(), property.member());
            try {
                if (!property.isConverted()
                        && !Instance.isSame(
                                value,
                                storages.initialValue(
                                        Objects.requireNonNull(bean.base()).type(), property.member()))) {
                    statements.addAll(values.assignment(value, property));
                }
            } catch (Untranslatable e) {
                builder.add(property.hasLogic() ? Doc.NONE : untranslated(property, e));
            }
        }
        builder.add(unfollowed(bean.type(), context));
        if (!statements.isEmpty()) {
            Method constructor = Method.constructor(Code.join("", statements));
            builder.add((statements.size() > own || values.usesThis()) ? callingOwnMethods(constructor) : constructor);
        }
    }

    /** Since JDK 21, javac warns of a constructor that calls a method which could be overridden. */
    static Method callingOwnMethods(Method constructor) {
        return constructor.annotated(Annotation.of(SuppressWarnings.class).with("value", "this-escape"));
    }

    /** What a type's constructor does that might have given a member another value. */
    static Doc unfollowed(ClrType.Named type, Context context) {
        List<Outcome.End> ends = context.types().storages().construction(type).ends();
        Optional<String> obstacle = ends.stream()
                .filter(end -> !end.threw() || ends.stream().allMatch(Outcome.End::threw))
                .flatMap(end -> Stream.concat(
                        Stream.ofNullable(end.obstacle()),
                        end.effects().stream()
                                .filter(effect -> effect instanceof Outcome.Invocation made
                                        && made.call().operands().contains(end.result()))
                                .map(effect -> ((Outcome.Invocation) effect)
                                        .call()
                                        .method()
                                        .toString())))
                .findFirst();
        return obstacle.map(cause -> context.todos()
                        .add(
                                type.toString(),
                                "Its constructor uses " + cause + ", so some initial values may be missing.",
                                "Compare them with the source."))
                .orElse(Doc.NONE);
    }

    private Start start(BeanProperty property, Value value, boolean optional, Doc doc) {
        ValueCode.Built built = values.of(value, property);
        Code code = built.expression();
        if (!built.statements().isEmpty()) {
            statements.addAll(built.statements());
            statements.add(Code.of("this.$N = $L;\n", JavaNames.field(property.name()), code));
            return new Start(Code.EMPTY, false, doc);
        }
        if (code.equals(NULL) && property.isReadOnly()) {
            // .NET cannot read into it while it is null, and so must have filled it in some other way.
            return new Start(values.empty(property), false, doc);
        }
        boolean isDefault = code.equals(NULL)
                || (property.javaType() instanceof JavaType.Primitive && !optional && JAVA_ZEROS.contains(code));
        return new Start(isDefault ? Code.EMPTY : code, code.equals(NULL), doc);
    }

    private Start atZero(BeanProperty property, Doc doc) {
        try {
            return start(property, Values.zeroOf(property.type()), false, doc);
        } catch (Untranslatable e) {
            return new Start(property.isReadOnly() ? values.empty(property) : Code.EMPTY, true, doc);
        }
    }

    private Doc untranslated(BeanProperty property, Untranslatable cause) {
        return context.todos()
                .add(
                        bean.type() + "." + property.member().name(),
                        "Its initial value uses " + cause.getMessage() + ", and is left out.",
                        "Give " + property.name() + " that value.");
    }
}
