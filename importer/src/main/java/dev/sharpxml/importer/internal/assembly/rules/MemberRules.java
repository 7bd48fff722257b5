package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks one member as XmlSerializer does, and finds the types that it leads to. */
final class MemberRules {

    private static final int MAX_LIST_DEPTH = 32;

    private final Member member;
    private final TypeKinds typeKinds;
    private final TypeKind typeKind;
    private final String place;
    private final List<TypeUsage> uses = new ArrayList<>();

    private MemberRules(Member member, TypeKinds typeKinds) {
        this.member = member;
        this.typeKinds = typeKinds;
        this.place = member.toString();
        this.typeKind = typeKinds.of(member.type());
    }

    static List<TypeUsage> check(Member member, TypeKinds typeKinds) {
        try {
            return new MemberRules(member, typeKinds).check();
        } catch (Refusal refusal) {
            throw refusal.at(member.toString());
        }
    }

    private List<TypeUsage> check() {
        Layout layout = Layout.of(member, typeKinds);
        checkSupported(member.type());
        checkDeclaration(layout);
        switch (layout) {
            case NAMESPACES ->
                Refusal.unless(
                        member.type().is(KnownTypes.NAMESPACES),
                        "[XmlNamespaceDeclarations] needs an XmlSerializerNamespaces.");
            case ANY_ATTRIBUTE ->
                Refusal.unless(
                        typeKind instanceof TypeKind.Sequence list
                                && typeKinds.of(list.item()) instanceof TypeKind.Special item
                                && item.isNode(),
                        "[XmlAnyAttribute] needs an array of XmlAttribute.");
            case ATTRIBUTE -> attribute(member.marks().get(0));
            case WRAPPED -> wrapped();
            case CONTENT -> content();
        }
        return uses;
    }

    private void checkSupported(ClrType type) {
        ClrType level = type;
        for (int depth = 0; depth < MAX_LIST_DEPTH && typeKinds.of(level) instanceof TypeKind.Sequence list; depth++) {
            level = list.item();
        }
        if (typeKinds.of(level) instanceof TypeKind.Unsupported unsupported) {
            throw unsupported.refusal();
        }
    }

    private void checkDeclaration(Layout layout) {
        int order = -1;
        for (Mark mark : member.marks()) {
            if (Layout.of(mark) != layout) {
                throw new Refusal(
                        member.marks().get(0).kind() + " cannot be used in conjunction with " + mark.kind() + ".");
            }
            Refusal.unless(mark.order() >= -1, "its Order is negative.");
            Refusal.unless(
                    mark.order() == -1 || order == -1 || mark.order() == order, "its elements differ in their Order.");
            order = Math.max(order, mark.order());
        }

        Refusal.unless(
                member.flag().map(flag -> flag.type().equals(ClrType.BOOLEAN)).orElse(true),
                member.name() + "Specified is not a bool.");
        boolean obsoleteError = member.definition()
                .attribute("System.ObsoleteAttribute")
                .flatMap(mark -> mark.first(Boolean.class))
                .orElse(false);
        Refusal.unless(!obsoleteError, "it is [Obsolete] with IsError set.");
    }

    private void attribute(Mark mark) {
        ClrType type = mark.typeOr(typeKinds.itemOrSelf(member.type()));
        checkText(mark, type);
        Refusal.unless(
                mark.type() == null || typeKind instanceof TypeKind.Sequence,
                "the type for [XmlAttribute] may not be specified for a primitive.");
        Refusal.unless(
                !mark.name().contains(":") || mark.name().startsWith("xml:"),
                "\"" + mark.name() + "\" is an invalid name for an attribute.");
        usage(mark, type, null);
    }

    private void checkText(Mark mark, ClrType type) {
        TypeKind held = typeKinds.of(type);
        Refusal.unless(
                (held.isText() || held == TypeKind.Special.TYPE_PARAMETER) && !type.isNullable(),
                mark.kind() + " cannot encode the complex type " + type + ".");
    }

    private void wrapped() {
        Refusal.unless(
                typeKind instanceof TypeKind.Sequence || typeKind == Scalar.BYTES,
                "[XmlArray] and [XmlArrayItem] need an array or a collection.");
        Mark array = Layout.outermost(member, typeKinds).get(0);
        checkForm(array);
        if (typeKind != Scalar.BYTES) {
            items(member.type(), 0, array.namespace());
        }
    }

    private void items(ClrType list, int level, @Nullable String namespace) {
        List<Mark> marks = member.itemMarks(level);
        String given = marks.get(0).namespace();
        uses.add(new TypeUsage(list, place, given != null ? given : namespace, false));
        ClrType item = typeKinds.itemOrSelf(list);
        checkDistinctTypes(marks, item, "two [XmlArrayItem]s hold ");
        for (Mark mark : marks) {
            element(mark, mark.typeOr(item), level + 1, namespace);
        }
    }

    private void content() {
        ClrType held = Layout.held(member, typeKinds);
        List<Mark> elements = Layout.elements(member);
        if (!member.has(Mark.Kind.CHOICE)) {
            checkDistinctTypes(elements, held, "it needs [XmlChoiceIdentifier], since two elements hold ");
        }
        for (Mark mark : elements) {
            boolean primitive = typeKind instanceof Scalar || typeKind instanceof TypeKind.Enumeration;
            Refusal.unless(
                    !primitive
                            || member.type().isNullable()
                            || mark.typeOr(held).equals(held),
                    "the type for [XmlElement] may not be specified for a primitive.");
            element(mark, mark.typeOr(held), 0, null);
        }
        for (Mark mark : member.marks(Mark.Kind.TEXT)) {
            text(mark, mark.typeOr(held));
        }
        if (member.has(Mark.Kind.ANY_ELEMENT)) {
            TypeKind any = typeKinds.of(held);
            Refusal.unless(
                    any instanceof TypeKind.Special
                            || any instanceof TypeKind.SelfWriting
                            || any instanceof TypeKind.Absent,
                    "[XmlAnyElement] needs XmlElements, and not " + held + ".");
        }
        member.marks(Mark.Kind.CHOICE).forEach(mark -> choice(mark, elements));
    }

    private void text(Mark mark, ClrType type) {
        if (typeKind instanceof TypeKind.Sequence) {
            TypeKind text = typeKinds.of(type);
            Refusal.unless(
                    text == Scalar.STRING || (text instanceof TypeKind.Special special && special.isNode()),
                    "[XmlText] on a list needs strings or XmlNodes.");
        } else {
            checkText(mark, member.type());
        }
        usage(mark, type, null);
    }

    private void choice(Mark mark, List<Mark> elements) {
        Member identifier = member.choiceIdentifier()
                .orElseThrow(() -> new Refusal("its choice identifier, " + mark.name() + ", is missing."));
        Refusal.unless(typeKinds.isLeftOut(identifier.definition()), "its choice identifier needs [XmlIgnore].");
        boolean many = identifier.type() instanceof ClrType.Array;
        ClrType type = typeKinds.itemOrSelf(identifier.type());
        if (!(typeKinds.of(type) instanceof TypeKind.Enumeration choices)
                || many != (typeKind instanceof TypeKind.Sequence)) {
            throw new Refusal("its choice identifier must be an enum, or an array of one beside a list.");
        }
        Set<String> names = choices.constants().stream()
                .map(constant ->
                        constant.spelling().substring(constant.spelling().lastIndexOf(':') + 1))
                .collect(Collectors.toSet());
        for (Mark element : elements) {
            Refusal.unless(
                    element.name().isEmpty() || names.contains(element.name()),
                    type + " is missing a value for the element " + element.name() + ".");
        }
        uses.add(new TypeUsage(type, place, null, false));
    }

    private void element(Mark mark, ClrType type, int itemLevel, @Nullable String namespace) {
        checkSupported(type);
        checkForm(mark);
        Refusal.unless(
                !Boolean.TRUE.equals(mark.nullable()) || !typeKinds.isNeverNull(type),
                "IsNullable may not be true for the value type " + type + ".");
        Refusal.unless(
                !Boolean.FALSE.equals(mark.nullable()) || !type.isNullable() || mark.kind() != Mark.Kind.ELEMENT,
                "IsNullable may not be false for " + type + ".");
        Refusal.unless(typeKinds.of(type) != TypeKind.Special.ATTRIBUTE, "an XmlAttribute needs [XmlAnyAttribute].");
        usage(mark, type, namespace);
        if (typeKinds.of(type) instanceof TypeKind.Sequence
                && mark.kind() == Mark.Kind.ARRAY_ITEM
                && member.marks().stream().anyMatch(other -> other.nestingLevel() >= itemLevel)
                && itemLevel < MAX_LIST_DEPTH
                && uses.size() < ModelGraph.MAX_INSTANTIATIONS) {
            items(type, itemLevel, mark.namespace() != null ? mark.namespace() : namespace);
        }
    }

    private void usage(Mark mark, ClrType type, @Nullable String namespace) {
        TypeKind used = typeKinds.of(type);
        Refusal.unless(
                mark.dataType().isEmpty() || (used instanceof Scalar scalar && scalar.accepts(mark.dataType())),
                "\"" + mark.dataType() + "\" is an invalid DataType for " + type + ".");
        uses.add(new TypeUsage(type, place, mark.namespace() != null ? mark.namespace() : namespace, false));
    }

    private void checkForm(Mark mark) {
        String given = mark.namespace();
        if (mark.form() == Mark.UNQUALIFIED && given != null && !given.isEmpty()) {
            // With no namespace of its own, the class may inherit this one.
            String own = XmlTypeNames.namespace(member.owner());
            Refusal.unless(own == null || own.equals(given), "its Form may not be Unqualified beside a Namespace.");
        }
    }

    private static void checkDistinctTypes(List<Mark> marks, ClrType declared, String reason) {
        Set<ClrType> types = new HashSet<>();
        for (Mark mark : marks) {
            Refusal.unless(types.add(mark.typeOr(declared)), reason + mark.typeOr(declared) + ".");
        }
    }
}
