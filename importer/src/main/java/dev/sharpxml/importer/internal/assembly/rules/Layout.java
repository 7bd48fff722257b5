package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.List;

/** Where a member stands in the XML of its class. */
public enum Layout {
    ATTRIBUTE,
    ANY_ATTRIBUTE,
    NAMESPACES,

    /** One element around the items of a list. */
    WRAPPED,

    /** Elements or text directly in the class's element: once, or for each item of a list. */
    CONTENT;

    public static Layout of(Member member, TypeKinds typeKinds) {
        if (!member.marks().isEmpty()) {
            return of(member.marks().get(0));
        }
        return typeKinds.of(member.type()) instanceof TypeKind.Sequence ? WRAPPED : CONTENT;
    }

    static Layout of(Mark mark) {
        return switch (mark.kind()) {
            case ATTRIBUTE -> ATTRIBUTE;
            case ANY_ATTRIBUTE -> ANY_ATTRIBUTE;
            case NAMESPACES -> NAMESPACES;
            case ARRAY, ARRAY_ITEM -> WRAPPED;
            default -> CONTENT;
        };
    }

    /** The marks for the elements of a member that is {@link #CONTENT}, with the one that XmlSerializer supplies. */
    public static List<Mark> elements(Member member) {
        boolean none = member.marks().stream().allMatch(mark -> mark.kind() == Mark.Kind.CHOICE);
        return none ? List.of(Mark.implied(Mark.Kind.ELEMENT, 0)) : member.marks(Mark.Kind.ELEMENT);
    }

    /** The marks for the attribute, the wrapper or the elements that stand directly in the class's element. */
    public static List<Mark> outermost(Member member, TypeKinds typeKinds) {
        return switch (of(member, typeKinds)) {
            case ATTRIBUTE -> member.marks();
            case WRAPPED ->
                member.has(Mark.Kind.ARRAY) ? member.marks(Mark.Kind.ARRAY) : List.of(Mark.implied(Mark.Kind.ARRAY, 0));
            case CONTENT -> elements(member);
            case ANY_ATTRIBUTE, NAMESPACES -> List.of();
        };
    }

    /** What one attribute, element or text of such a member holds. */
    public static ClrType held(Member member, TypeKinds typeKinds) {
        ClrType item = typeKinds.itemOrSelf(member.type());
        List<Mark> elements = member.marks(Mark.Kind.ELEMENT);
        boolean wholeList =
                elements.size() == 1 && member.type().equals(elements.get(0).type()) && !item.equals(ClrType.OBJECT);
        return wholeList ? member.type() : item;
    }
}
