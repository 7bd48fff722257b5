package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.members.Findings;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.AnyAttributeMember;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.XmlName;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a member the other spellings that a document may have for it, which are read but never written: the one that it
 * has without the annotations that stand away from it, and {@code IsActive} for {@code Active}.
 */
record AliasMapper(ObjectMembers owner, MappingAttempt attempt, Findings findings) {

    /** Puts the aliases of {@code member} after it among {@code members}. */
    void add(ObjectMembers.Mapped member, List<MemberMapping> members) {
        JavaProperty declared = member.property().declared();
        List<MemberMapping> plain = new ArrayList<>();
        if (attempt.readsPlainForms()) {
            declared.plainForms().forEach(form -> plain.add(map(form, member)));
        }
        boolean writable = plain.size() < 2 || !MemberClashes.clash(plain.get(0), plain.get(1), false);
        for (MemberMapping alias : writable ? plain : List.<MemberMapping>of()) {
            if (!insert(alias, member, members) && isMisread(alias, member.member())) {
                attempt.problems.add(
                        member.property().label(),
                        "with the others, its element would keep its name but change its content. Put all its"
                                + " annotations on the getter of "
                                + declared.owner().getSimpleName() + ".");
            }
        }
        String otherName = declared.nameWithOrWithoutIs();
        if (otherName != null && !keepsUnknownNodes(members, member.member())) {
            MemberMapping alias = map(declared.renamed(otherName), member);
            if (insert(alias, member, members) && otherName.startsWith("is")) {
                warnOfIs(member, alias, otherName);
            }
        }
    }

    private MemberMapping map(JavaProperty form, ObjectMembers.Mapped member) {
        return owner.mapperOf(attempt.alias(form, member.property())).map();
    }

    /** Returns false if some member has its name already. */
    private static boolean insert(MemberMapping alias, ObjectMembers.Mapped member, List<MemberMapping> members) {
        if (members.stream().anyMatch(other -> MemberClashes.clash(alias, other, false))) {
            return false;
        }
        members.add(members.indexOf(member.member()) + 1, alias);
        return true;
    }

    /** Whether the member would take the alias's element, and expect something else in it. */
    private static boolean isMisread(MemberMapping alias, MemberMapping member) {
        if (!(alias instanceof ContentMember plain && member instanceof ContentMember annotated)) {
            return false;
        }
        for (ElementMapping element : plain.content().elements()) {
            ElementMapping rival = annotated
                    .content()
                    .elementNamed(element.name().namespace(), element.name().local());
            if (rival != null
                    && !rival.type()
                            .typeName()
                            .toQName()
                            .equals(element.type().typeName().toQName())) {
                return true;
            }
        }
        return false;
    }

    /** A wildcard keeps what no member takes, so an alias would take from it. */
    private static boolean keepsUnknownNodes(List<MemberMapping> members, MemberMapping member) {
        return members.stream()
                .anyMatch(other -> member instanceof AttributeMember
                        ? other instanceof AnyAttributeMember
                        : other instanceof ContentMember content
                                && !content.content().wildcards().isEmpty());
    }

    private void warnOfIs(ObjectMembers.Mapped member, MemberMapping alias, String javaName) {
        String kind = alias instanceof AttributeMember ? "@XmlAttribute" : "@XmlElement";
        String written = nameOf(member.member()).local();
        String read = nameOf(alias).local();
        findings.add(
                member.property().owner(),
                javaName + " is written as " + written + ", and is read as both that and " + read + ". Choose with "
                        + kind + "(\"" + read + "\") or " + kind + "(\"" + written + "\").");
    }

    private static XmlName nameOf(MemberMapping member) {
        return member instanceof AttributeMember attribute
                ? attribute.name()
                : ((ContentMember) member).content().elements().get(0).name();
    }
}
