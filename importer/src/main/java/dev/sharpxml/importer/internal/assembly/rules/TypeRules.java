package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one type as XmlSerializer does, and finds the types that it leads to. */
final class TypeRules {

    private final TypeKinds typeKinds;
    private final Members.Finder members;

    TypeRules(TypeKinds typeKinds, Members.Finder members) {
        this.typeKinds = typeKinds;
        this.members = members;
    }

    List<TypeUsage> check(ClrType type) {
        TypeKind typeKind = typeKinds.of(type);
        if (typeKind instanceof TypeKind.Unsupported unsupported) {
            throw unsupported.refusal();
        }
        if (typeKind instanceof TypeKind.Enumeration enumeration
                && enumeration.constants().size() > TypeKind.Enumeration.MAX_CONSTANTS) {
            throw Refusal.ofInput(type + " has more than " + TypeKind.Enumeration.MAX_CONSTANTS
                    + " constants, which is the importer's limit. Make the members of that type strings.");
        }
        List<TypeUsage> uses = new ArrayList<>();
        if (typeKind instanceof TypeKind.Sequence sequence) {
            uses.add(new TypeUsage(sequence.item(), type.toString(), null, false));
        }
        if (typeKind instanceof TypeKind.Composite && type instanceof ClrType.Named named) {
            uses.addAll(composite(named));
        }
        for (Mark mark : Mark.on(type.definition())) {
            if (mark.kind() == Mark.Kind.INCLUDE && mark.type() != null) {
                uses.add(new TypeUsage(mark.type(), type + "'s [XmlInclude]", "", false));
            }
        }
        return uses;
    }

    /** A type that is more than a base class must be one that a reader can make. */
    void checkConstructor(ClrType type) {
        TypeKind typeKind = typeKinds.of(type);
        TypeDefinition definition = type.definition();
        if (definition != null
                && (typeKind instanceof TypeKind.Composite || typeKind instanceof TypeKind.SelfWriting)
                && !definition.isValueType()
                && !definition.isAbstract()
                && definition.parameterless(".ctor").isEmpty()) {
            throw Reasons.lacksConstructor(type);
        }
    }

    private List<TypeUsage> composite(ClrType.Named type) {
        List<TypeUsage> uses = new ArrayList<>();
        ClrType.Named base = type.base();
        if (base != null && !KnownTypes.isEmptyBase(base) && !(typeKinds.of(base) instanceof TypeKind.Absent)) {
            TypeKind typeKind = typeKinds.of(base);
            Refusal.unless(
                    typeKind instanceof TypeKind.Composite || typeKind instanceof TypeKind.Unsupported,
                    type + ": " + base + " is not supported as a base class.");
            uses.add(new TypeUsage(base, type + "'s base class", null, true));
        }
        List<Member> written = members.of(type).written();
        written.forEach(member -> uses.addAll(MemberRules.check(member, typeKinds)));
        List<Member> inherited = members.inherited(type);
        members.of(type).redeclared().forEach(member -> checkRedeclared(member, inherited));
        if (!Objects.requireNonNull(type.definition()).isAbstract()) {
            Stream.concat(inherited.stream(), written.stream()).forEach(this::checkSettable);
        }
        boolean ordered = checkOrder(written);
        checkNames(written, inherited, ordered || inherited.stream().anyMatch(member -> order(member) >= 0));
        checkText(type, written, inherited);
        return uses;
    }

    private void checkSettable(Member member) {
        if (member.hasHiddenSetter() && !typeKinds.isFilledInPlace(member.type())) {
            throw new Refusal(member + ": the property has no public setter.");
        }
    }

    private void checkRedeclared(Member member, List<Member> inherited) {
        for (Member hidden : inherited) {
            if (hidden.name().equals(member.name())) {
                Refusal.unless(
                        hidden.type().equals(member.type()),
                        member + " hides " + hidden + ", but has a different type.");
                Refusal.unless(
                        placesOf(hidden).equals(placesOf(member)),
                        member + " hides " + hidden + ", but has different custom attributes.");
            }
        }
    }

    /** Whether the members are ordered. */
    private boolean checkOrder(List<Member> written) {
        if (written.stream().allMatch(member -> order(member) < 0)) {
            return false;
        }
        Set<Integer> taken = new HashSet<>();
        for (Member member : written) {
            if (hasElements(member)) {
                Refusal.unless(order(member) >= 0, member + ": other members have an Order, so it needs one too.");
                Refusal.unless(taken.add(order(member)), member + ": its Order, " + order(member) + ", is not unique.");
            }
        }
        return true;
    }

    /** A base class in another namespace has names of its own. */
    private void checkNames(List<Member> written, List<Member> inherited, boolean ordered) {
        Set<String> taken = new HashSet<>();
        for (Member member : written.isEmpty()
                ? written
                : Stream.concat(inherited.stream(), written.stream()).toList()) {
            String namespace = XmlTypeNames.namespace(member.owner());
            for (Place place : placesOf(member)) {
                String name = place + " in " + (place.namespace() != null ? place.namespace() : namespace);
                Refusal.unless(
                        place.name().isEmpty() || (ordered && !place.isAttribute()) || taken.add(name),
                        member + ": the " + place + " is already present in its class.");
            }
        }
    }

    private void checkText(ClrType.Named type, List<Member> written, List<Member> inherited) {
        List<Member> texts =
                written.stream().filter(member -> member.has(Mark.Kind.TEXT)).toList();
        Refusal.unless(texts.size() <= 1, type + " has more than one [XmlText].");
        boolean hasElements = written.stream().anyMatch(this::hasElements);
        // Current .NET allows any text in a subclass.
        boolean anyText = !hasElements || members.baseOf(type).isPresent();
        for (Member text : texts) {
            TypeKind typeKind = typeKinds.of(text.type());
            Refusal.unless(
                    !typeKind.isText() || typeKind == Scalar.STRING || anyText,
                    text + ": beside elements, [XmlText] needs a string.");
        }
        boolean simpleBase = !inherited.isEmpty()
                && inherited.stream().noneMatch(this::hasElements)
                && inherited.stream()
                        .anyMatch(member -> member.has(Mark.Kind.TEXT)
                                && typeKinds.of(member.type()).isText()
                                && members.baseOf(member.owner()).isEmpty());
        Refusal.unless(
                !simpleBase || (texts.isEmpty() && !hasElements),
                type + " extends a class with simple content, so it can only add attributes.");
        Refusal.unless(
                Stream.concat(inherited.stream(), written.stream())
                                .filter(member -> member.has(Mark.Kind.NAMESPACES))
                                .count()
                        <= 1,
                type + " has more than one [XmlNamespaceDeclarations].");
    }

    private static int order(Member member) {
        return member.marks().stream().mapToInt(Mark::order).max().orElse(-1);
    }

    private boolean hasElements(Member member) {
        return member.has(Mark.Kind.ANY_ELEMENT) || placesOf(member).stream().anyMatch(place -> !place.isAttribute());
    }

    /** @param name empty where it is its type's */
    private record Place(
            boolean isAttribute, String name, @Nullable String namespace) {
        @Override
        public String toString() {
            return (isAttribute ? "attribute " : "element ") + name;
        }
    }

    private List<Place> placesOf(Member member) {
        Layout layout = Layout.of(member, typeKinds);
        List<Mark> marks = Layout.outermost(member, typeKinds);
        return marks.stream()
                .map(mark -> new Place(
                        layout == Layout.ATTRIBUTE,
                        mark.nameOr(marks.size() == 1 ? member.name() : ""),
                        mark.namespace()))
                .toList();
    }
}
