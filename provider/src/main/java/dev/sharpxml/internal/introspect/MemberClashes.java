package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.NamespacesMember;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.Wildcard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the members of one class that a reader could not tell apart. */
final class MemberClashes {

    private final Problems problems;
    private final boolean ordered;
    private final Map<String, String> claims = new HashMap<>();

    /** If the members are {@code ordered}, their places tell elements of one name apart. */
    MemberClashes(Problems problems, boolean ordered) {
        this.problems = problems;
        this.ordered = ordered;
    }

    void check(List<MemberMapping> members) {
        for (MemberMapping member : members) {
            if (member instanceof AttributeMember attribute) {
                claim(member, "the attribute \"" + attribute.name() + '"', "Rename one of them.");
            } else if (member instanceof ContentMember content) {
                check(content, members);
            } else {
                claim(
                        member,
                        member instanceof NamespacesMember ? "@XmlNamespaceDeclarations" : "@XmlAnyAttribute",
                        "Keep one.");
            }
        }
    }

    private void check(ContentMember member, List<MemberMapping> members) {
        Content content = member.content();
        if (!ordered) {
            for (ElementMapping element : content.elements()) {
                claim(member, "the element <" + element.name() + ">", "Rename one of them, or give all an order.");
            }
            for (Wildcard wildcard : content.wildcards()) {
                String what = wildcard.name() == null
                        ? "an @XmlAnyElement with no name"
                        : "the element <" + wildcard.name() + ">";
                claim(member, what, "Keep one, or give all an order.");
            }
        }
        TypeMapping text = content.text();
        if (text != null) {
            claim(member, "@XmlText", "Keep one.");
            boolean string = text.written().javaClass() == String.class || text instanceof DomMapping;
            if (!string
                    && members.stream()
                            .anyMatch(other -> other instanceof ContentMember each
                                    && each.content().hasElements())) {
                problems.add(
                        member.accessor().name(),
                        "@XmlText beside elements must be a String. Make the others attributes.");
            }
        }
    }

    private void claim(MemberMapping member, String what, String remedy) {
        String name = member.accessor().name();
        String rival = claims.putIfAbsent(what, name);
        if (rival != null && !rival.equals(name)) {
            problems.add(name, rival + " also has " + what + ". " + remedy);
        }
    }
}
