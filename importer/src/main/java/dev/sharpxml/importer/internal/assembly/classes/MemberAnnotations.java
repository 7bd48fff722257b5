package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.Layout;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.assembly.rules.XmlTypeNames;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The annotations of a property that is in the XML, where the default would differ. */
final class MemberAnnotations {

    private final BeanProperty property;
    private final Member member;
    private final Bean bean;
    private final JavaTypes types;
    private final TypeKinds typeKinds;
    private final String defaultName;
    private final List<Annotation> annotations = new ArrayList<>();

    /** What an attribute, an element or an item holds, in both languages. */
    private record Held(ClrType type, JavaType java) {}

    private MemberAnnotations(BeanProperty property, Bean bean, String defaultName, JavaTypes types) {
        this.property = property;
        this.member = property.member();
        this.bean = bean;
        this.types = types;
        this.typeKinds = types.model().typeKinds();
        this.defaultName = defaultName;
    }

    /** @param defaultName the XML name that the library gives the property by itself */
    static List<Annotation> of(BeanProperty property, Bean bean, String defaultName, JavaTypes types) {
        return new MemberAnnotations(property, bean, defaultName, types).all();
    }

    /** The name of the member's one attribute or element, if it has just one. */
    static Optional<String> xmlName(Member member, TypeKinds typeKinds) {
        List<Mark> marks = Layout.outermost(member, typeKinds);
        return marks.size() == 1 ? Optional.of(marks.get(0).nameOr(member.name())) : Optional.empty();
    }

    private List<Annotation> all() {
        Held whole = new Held(property.type(), property.javaType());
        switch (Layout.of(member, typeKinds)) {
            case ANY_ATTRIBUTE -> annotations.add(Annotation.of(XmlAnyAttribute.class));
            case NAMESPACES -> annotations.add(Annotation.of(XmlNamespaceDeclarations.class));
            case ATTRIBUTE -> attribute(member.marks().get(0), itemOf(whole));
            case WRAPPED -> wrapped(whole);
            case CONTENT -> content(whole);
        }
        return annotations;
    }

    private void attribute(Mark mark, Held held) {
        Annotation attribute =
                named(XmlAttribute.class, mark).withIf(mark.form() == Mark.QUALIFIED, "form", XmlSchemaForm.QUALIFIED);
        annotations.add(withDataType(attribute, mark, held));
    }

    private void wrapped(Held whole) {
        Mark mark = Layout.outermost(member, typeKinds).get(0);
        Annotation array = withOrder(
                withForm(named(XmlArray.class, mark), mark)
                        .withIf(Boolean.TRUE.equals(mark.nullable()), "nullable", true),
                mark);
        boolean isBinary = typeKinds.of(whole.type()) == Scalar.BYTES;
        addUnlessBare(array, isBinary);
        Held list = isBinary
                ? new Held(new ClrType.Array(ClrType.system("Byte", true), 1), JavaType.of(byte[].class))
                : whole;
        Set<ClrType> seen = new HashSet<>();
        for (int level = 0; list != null && (seen.add(list.type()) || hasItemMarksAt(level)); level++) {
            Held item = isBinary ? new Held(list.type().parts().get(0), JavaType.of(byte.class)) : itemOf(list);
            List<Mark> marks = member.itemMarks(level);
            marks.forEach(each -> addUnlessBare(item(each, item), marks.size() > 1));
            list = marks.stream()
                    .map(each -> narrowed(each, item))
                    .filter(each -> typeKinds.of(each.type()) instanceof TypeKind.Sequence)
                    .findFirst()
                    .orElse(null);
        }
    }

    private boolean hasItemMarksAt(int level) {
        return member.marks(Mark.Kind.ARRAY_ITEM).stream().anyMatch(mark -> mark.nestingLevel() == level);
    }

    private Annotation item(Mark mark, Held held) {
        ClrType type = mark.typeOr(held.type());
        TypeKind typeKind = typeKinds.of(type);
        boolean byDefault = mark.name().isEmpty()
                || ((typeKind instanceof TypeKind.Composite || typeKind instanceof TypeKind.Enumeration)
                        && mark.name().equals(XmlTypeNames.of(type.withoutNullable()))
                        && Mark.on(type.withoutNullable(), Mark.Kind.TYPE)
                                .filter(Mark::anonymous)
                                .isEmpty());
        // The library knows which scalars and enums C# cannot make null, but not which classes and sets.
        boolean neverNull = typeKinds.isNeverNull(type)
                ? !typeKind.isText()
                        || (typeKind instanceof TypeKind.Enumeration enumeration && enumeration.isFlags())
                        || isNarrowed(mark, held)
                : Boolean.FALSE.equals(mark.nullable()) && !type.isNullable();
        Annotation item = withForm(
                        TypeAnnotations.inNamespace(
                                Annotation.of(XmlArrayItem.class).withIf(!byDefault, "value", mark.name()), mark),
                        mark)
                .withIf(neverNull, "nullable", false);
        Annotation typed = withDataType(withType(item, mark, held), mark, held);
        return typed.withIf(
                mark.nestingLevel() > 0 && !typed.elements().isEmpty(), "nestingLevel", mark.nestingLevel());
    }

    private void content(Held whole) {
        boolean isList = typeKinds.of(whole.type()) instanceof TypeKind.Sequence;
        boolean wholeList = isList
                && !property.isConverted()
                && Layout.held(member, typeKinds).equals(whole.type())
                && member.marks().stream().anyMatch(mark -> mark.type() != null);
        Held held = wholeList ? whole : itemOf(whole);
        member.choiceIdentifier()
                .flatMap(identifier -> bean.property(identifier.name()))
                .ifPresent(identifier ->
                        annotations.add(Annotation.of(XmlChoiceIdentifier.class).with("value", identifier.name())));
        List<Mark> elements = Layout.elements(member);
        for (Mark mark : elements) {
            Annotation element = elements.size() == 1
                    ? named(XmlElement.class, mark)
                    : TypeAnnotations.inNamespace(
                            Annotation.of(XmlElement.class).withIf(!mark.name().isEmpty(), "value", mark.name()), mark);
            boolean nullable = Objects.requireNonNullElse(
                    mark.nullable(), mark.typeOr(held.type()).isNullable());
            element = withOrder(withForm(element, mark).withIf(nullable, "nullable", true), mark);
            element = wholeList ? element.with("type", whole.java()) : withType(element, mark, held);
            addUnlessBare(
                    withDataType(element, mark, held), isList || member.marks().size() > 1);
        }
        for (Mark mark : member.marks(Mark.Kind.TEXT)) {
            annotations.add(withDataType(withType(Annotation.of(XmlText.class), mark, held), mark, held));
        }
        member.marks(Mark.Kind.ANY_ELEMENT).stream()
                .map(MemberAnnotations::anyElement)
                .distinct()
                .forEach(annotations::add);
    }

    /** Without a name, .NET pays no heed to the namespace. */
    private static Annotation anyElement(Mark mark) {
        Annotation any = Annotation.of(XmlAnyElement.class);
        return withOrder(
                mark.name().isEmpty() ? any : TypeAnnotations.inNamespace(any.with("value", mark.name()), mark), mark);
    }

    private void addUnlessBare(Annotation annotation, boolean isNeeded) {
        if (isNeeded || !annotation.elements().isEmpty()) {
            annotations.add(annotation);
        }
    }

    private Annotation named(Class<? extends java.lang.annotation.Annotation> type, Mark mark) {
        String name = mark.nameOr(member.name());
        return TypeAnnotations.inNamespace(Annotation.of(type).withIf(!name.equals(defaultName), "value", name), mark);
    }

    private static Annotation withForm(Annotation annotation, Mark mark) {
        return annotation.withIf(mark.form() == Mark.UNQUALIFIED, "form", XmlSchemaForm.UNQUALIFIED);
    }

    private static Annotation withOrder(Annotation annotation, Mark mark) {
        return annotation.withIf(mark.order() >= 0, "order", mark.order());
    }

    private Annotation withType(Annotation annotation, Mark mark, Held held) {
        return isNarrowed(mark, held)
                ? annotation.with("type", narrowed(mark, held).java())
                : annotation;
    }

    private Annotation withDataType(Annotation annotation, Mark mark, Held declared) {
        Held held = narrowed(mark, declared);
        if (!(typeKinds.of(held.type()) instanceof Scalar scalar)) {
            return annotation;
        }
        boolean widened = scalar.isUnsigned()
                && held.java()
                        .boxed()
                        .equals(JavaType.of(JavaTypes.classOf(scalar)).boxed());
        return scalar.hasVariant(mark.dataType())
                ? annotation.with("dataType", mark.dataType())
                : annotation.withIf(widened, "dataType", scalar.xmlType());
    }

    private boolean isNarrowed(Mark mark, Held held) {
        ClrType given = mark.typeOr(held.type());
        return !given.withoutNullable().equals(held.type().withoutNullable())
                && !(typeKinds.of(given) instanceof TypeKind.Absent
                        && held.type().equals(ClrType.STRING));
    }

    private Held narrowed(Mark mark, Held held) {
        ClrType given = mark.typeOr(held.type());
        return isNarrowed(mark, held) ? new Held(given, types.literal(given).boxed()) : held;
    }

    private Held itemOf(Held list) {
        if (!(typeKinds.of(list.type()) instanceof TypeKind.Sequence sequence)) {
            return list;
        }
        JavaType item = list.java() instanceof JavaType.Array array
                ? array.component()
                : sequence.isOwnClass()
                        ? types.of(sequence.item(), bean.type())
                        : ((JavaType.Named) list.java()).arguments().get(0);
        return new Held(sequence.item(), item);
    }
}
