package dev.sharpxml.internal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * .NET writes the {@code xsi:type} of a type in no namespace with no prefix, even under a default namespace. If the
 * model has that class or list in the default namespace too, the name fits both, and only the content tells which.
 */
final class AmbiguousTypeNames {
    private AmbiguousTypeNames() {}

    /** A mapping that reads the content of either. It is not for writing. */
    static TypeMapping either(TypeMapping qualified, TypeMapping bare) {
        if (qualified instanceof ListMapping list && bare instanceof ListMapping other) {
            return new ListMapping(
                    list.typeName(), false, list.container(), list.items().or(other.items()));
        }
        if (qualified instanceof ObjectMapping object
                && bare instanceof ObjectMapping other
                && object.type().equals(other.type())) {
            ObjectMapping either = new ObjectMapping(object.type(), object.typeName(), false);
            either.createWith(object.creator());
            either.complete(null, either(object.members().all(), other.members().all()));
            return either;
        }
        return qualified;
    }

    /** Both are of one class, and so have the same members in the same order. */
    private static Members either(List<MemberMapping> qualified, List<MemberMapping> bare) {
        List<MemberMapping> members = new ArrayList<>();
        for (int i = 0; i < qualified.size(); i++) {
            MemberMapping member = qualified.get(i);
            if (member instanceof ContentMember content && bare.get(i) instanceof ContentMember other) {
                members.add(new ContentMember(
                        member.source(), content.content().or(other.content()), content.flat(), content.choice()));
            } else {
                members.add(member);
            }
            if (member instanceof AttributeMember attribute
                    && bare.get(i) instanceof AttributeMember other
                    && !attribute.name().equals(other.name())) {
                members.add(other);
            }
        }
        return new Members(members, false);
    }
}
