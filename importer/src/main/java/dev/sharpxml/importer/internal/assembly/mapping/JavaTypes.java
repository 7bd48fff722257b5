package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlUnsignedByte;
import dev.sharpxml.XmlUnsignedInt;
import dev.sharpxml.XmlUnsignedLong;
import dev.sharpxml.XmlUnsignedShort;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The Java type for each .NET type. It keeps a list of the classes that it has named, which must then be written. */
public final class JavaTypes {

    private final Model model;
    private final ClassNames names;
    private final Storages storages;
    private final Generics generics;
    private final Set<ClrType.Named> named = new HashSet<>();
    private final Deque<ClrType.Named> unwritten = new ArrayDeque<>();
    private final Map<ClrType, EnumNames> constants = new HashMap<>();

    public JavaTypes(Model model, ClassNames names) {
        this.model = model;
        this.names = names;
        this.storages = new Storages(model.evaluator());
        this.generics = new Generics(model, names, storages);
    }

    public Model model() {
        return model;
    }

    public Storages storages() {
        return storages;
    }

    /** Null once each class that was named has been handed out. */
    public ClrType.@Nullable Named nextUnwritten() {
        return unwritten.poll();
    }

    /**
     * The type where no annotation can add to it, so that an unsigned number needs a class that says what it is.
     *
     * @param owner the class whose type parameters may stand in it
     */
    public JavaType of(ClrType type, ClrType owner) {
        return of(type, owner, 0);
    }

    /** A type that has no type parameters in it. */
    public JavaType of(ClrType type) {
        return of(type, type, 0);
    }

    /** @param dataTypeLevels at how many levels, the type itself and then its items, a {@code dataType} can be given */
    JavaType of(ClrType type, ClrType owner, int dataTypeLevels) {
        TypeKind typeKind = model.typeKind(type);
        if (typeKind instanceof Scalar scalar) {
            JavaType java =
                    JavaType.of(scalar.isUnsigned() && dataTypeLevels <= 0 ? unsignedClass(scalar) : classOf(scalar));
            return type.isNullable() ? java.boxed() : java;
        }
        if (type.withoutNullable() instanceof ClrType.Parameter parameter) {
            List<String> parameters = Optional.ofNullable(owner.definition())
                    .map(TypeDefinition::parameterNames)
                    .orElse(List.of());
            return parameter.index() < parameters.size()
                    ? JavaType.variable(JavaNames.type(parameters.get(parameter.index())))
                    : JavaType.OBJECT;
        }
        if (typeKind instanceof TypeKind.Special special) {
            return JavaType.of(classOf(special));
        }
        if (typeKind instanceof TypeKind.Sequence sequence && !sequence.isOwnClass()) {
            return listOf(sequence, of(sequence.item(), owner, dataTypeLevels - 1));
        }
        if (!model.needsClass(type)) {
            return JavaType.OBJECT;
        }
        JavaType.Named java = classOf((ClrType.Named) type.withoutNullable(), owner);
        return typeKind instanceof TypeKind.Enumeration enumeration && enumeration.isFlags()
                ? JavaType.named(EnumSet.class).withArguments(java)
                : java;
    }

    /** The class or the enum itself, of a type that needs one. */
    public JavaType.Named classOf(ClrType.Named type, ClrType owner) {
        boolean generic = generics.staysGeneric(type);
        ClrType.Named unit = generic ? ClassNames.definitionOf(type) : type;
        if (named.add(unit)) {
            unwritten.add(unit);
        }
        return generic
                ? names.of(unit)
                        .withArguments(type.parts().stream()
                                .map(part -> of(part, owner))
                                .toList())
                : names.of(unit);
    }

    /** The type for an annotation. A class literal has no arguments, so a list becomes an array, which has the same XML. */
    public JavaType literal(ClrType type) {
        if (model.typeKind(type) instanceof TypeKind.Sequence sequence && !sequence.isOwnClass()) {
            return listOf(
                    new TypeKind.Sequence(sequence.item(), TypeKind.Sequence.Kind.ARRAY, false),
                    literal(sequence.item()));
        }
        return model.typeKind(type) instanceof TypeKind.Enumeration
                        && type.withoutNullable() instanceof ClrType.Named enumeration
                ? classOf(enumeration, type)
                : of(type);
    }

    /** Whether a class is written for it, be that a generic one. */
    public boolean isImported(ClrType.Named type) {
        return model.types().contains(type) || (type.hasParameters() && generics.staysGeneric(type));
    }

    public EnumNames constantsOf(ClrType type) {
        return constants.computeIfAbsent(
                type.withoutNullable(), key -> new EnumNames((TypeKind.Enumeration) model.typeKind(key)));
    }

    /** The JDK's class that holds such items, and that one of the model's own collections extends. */
    public Class<?> implementation(TypeKind.Sequence sequence) {
        return sequence.kind() == TypeKind.Sequence.Kind.LIST ? ArrayList.class : LinkedHashSet.class;
    }

    public static Class<?> unsignedClass(Scalar scalar) {
        return switch (scalar) {
            case BYTE -> XmlUnsignedByte.class;
            case USHORT -> XmlUnsignedShort.class;
            case UINT -> XmlUnsignedInt.class;
            default -> XmlUnsignedLong.class;
        };
    }

    public static Class<?> classOf(Scalar scalar) {
        return switch (scalar) {
            case BOOL -> boolean.class;
            case CHAR -> char.class;
            case SBYTE -> byte.class;
            case BYTE, SHORT -> short.class;
            case USHORT, INT -> int.class;
            case UINT, LONG -> long.class;
            case ULONG -> BigInteger.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
            case DECIMAL -> BigDecimal.class;
            case GUID -> UUID.class;
            case DATE_TIME -> XmlDateTime.class;
            case DATE_TIME_OFFSET -> OffsetDateTime.class;
            case DATE_ONLY -> LocalDate.class;
            case TIME_ONLY -> LocalTime.class;
            case TIME_SPAN -> Duration.class;
            case STRING -> String.class;
            case QUALIFIED_NAME -> QName.class;
            case BYTES -> byte[].class;
        };
    }

    private static Class<?> classOf(TypeKind.Special special) {
        return switch (special) {
            case OBJECT, TYPE_PARAMETER -> Object.class;
            case NODE, ATTRIBUTE -> Node.class;
            case ELEMENT -> Element.class;
            case DOCUMENT -> Document.class;
            case CDATA -> CDATASection.class;
            case TEXT -> Text.class;
        };
    }

    private JavaType listOf(TypeKind.Sequence sequence, JavaType item) {
        if (sequence.kind() == TypeKind.Sequence.Kind.ARRAY) {
            // Java's byte[] is binary data, which C#'s sbyte[] is not.
            return (Scalar.of(sequence.item()) == Scalar.SBYTE ? item.boxed() : item).array();
        }
        return JavaType.named(sequence.kind() == TypeKind.Sequence.Kind.LIST ? List.class : Set.class)
                .withArguments(item);
    }
}
