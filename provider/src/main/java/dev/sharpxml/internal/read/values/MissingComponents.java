package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.access.Arguments;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;

/** Says what a record's constructor may have missed, when it fails on a null. */
final class MissingComponents {
    private MissingComponents() {}

    static ValueException named(ValueException fault, Members members, Arguments arguments) {
        List<String> names = new ArrayList<>();
        for (MemberMapping member : members.all()) {
            if (!member.accessor().isNullIn(arguments)) {
                continue;
            }
            if (member instanceof AttributeMember attribute) {
                names.add("the attribute " + attribute.name().local());
            } else if (member instanceof ContentMember content
                    && content.content().text() != null) {
                names.add("the text");
            } else if (member instanceof ContentMember content) {
                content.content()
                        .elements()
                        .forEach(element -> names.add("<" + element.name().local() + ">"));
            }
        }
        if (names.isEmpty()) {
            return fault;
        }
        String missing = names.size() == 1
                ? names.get(0) + " is missing"
                : "one of these is missing: " + String.join(", ", names);
        String reason = fault.reason();
        return new ValueException(
                reason.endsWith(ValueException.MISSING)
                        ? reason.replace(ValueException.MISSING, missing)
                        : reason + " (" + missing + ")",
                fault.getCause());
    }
}
