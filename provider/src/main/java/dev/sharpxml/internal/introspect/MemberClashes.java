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
import java.util.ArrayList;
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

    /** Something that only one member can have. */
    private record Claim(String what, String remedy) {}

    void check(List<MemberMapping> members) {
        for (MemberMapping member : members) {
            String name = member.accessor().name();
            for (Claim claim : claimsOf(member, ordered)) {
                String rival = claims.putIfAbsent(claim.what(), name);
                if (rival != null && !rival.equals(name)) {
                    problems.add(name, rival + " also has " + claim.what() + ". " + claim.remedy());
                }
            }
            if (member instanceof ContentMember content) {
                checkText(content, members);
            }
        }
    }

    /** Whether a reader could not tell these two apart. */
    static boolean clash(MemberMapping one, MemberMapping other, boolean ordered) {
        List<Claim> others = claimsOf(other, ordered);
        return claimsOf(one, ordered).stream()
                .anyMatch(
                        claim -> others.stream().anyMatch(rival -> rival.what().equals(claim.what())));
    }

    private static List<Claim> claimsOf(MemberMapping member, boolean ordered) {
        if (member instanceof AttributeMember attribute) {
            return List.of(new Claim("the attribute \"" + attribute.name() + '"', "Rename one of them."));
        }
        if (!(member instanceof ContentMember inside)) {
            String what = member instanceof NamespacesMember ? "@XmlNamespaceDeclarations" : "@XmlAnyAttribute";
            return List.of(new Claim(what, "Keep one."));
        }
        Content content = inside.content();
        List<Claim> claims = new ArrayList<>();
        if (!ordered) {
            for (ElementMapping element : content.elements()) {
                claims.add(
                        new Claim("the element <" + element.name() + ">", "Rename one of them, or give all an order."));
            }
            for (Wildcard wildcard : content.wildcards()) {
                String what = wildcard.name() == null
                        ? "an @XmlAnyElement with no name"
                        : "the element <" + wildcard.name() + ">";
                claims.add(new Claim(what, "Keep one, or give all an order."));
            }
        }
        if (content.text() != null) {
            claims.add(new Claim("@XmlText", "Keep one."));
        }
        return claims;
    }

    private void checkText(ContentMember member, List<MemberMapping> members) {
        TypeMapping text = member.content().text();
        if (text == null || text.written().javaClass() == String.class || text instanceof DomMapping) {
            return;
        }
        if (members.stream()
                .anyMatch(other ->
                        other instanceof ContentMember each && each.content().hasElements())) {
            problems.add(
                    member.accessor().name(), "@XmlText beside elements must be a String. Make the others attributes.");
        }
    }
}
