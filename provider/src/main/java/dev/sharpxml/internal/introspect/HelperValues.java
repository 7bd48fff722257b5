package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.scalar.BooleanSkippingScalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Given an override for {@code count}, the first release wrote the helper {@code isCount()} in the place of {@code
 * getCount()}. That {@code true} or {@code false} is not the member's value, so it is skipped on reading.
 */
final class HelperValues {

    private HelperValues() {}

    /** {@code member} itself unless it is one scalar, as an attribute, an element or text. */
    static MemberMapping skippedIn(MemberMapping member, MemberMapping.Source source) {
        MemberMapping.Source skipping = new MemberMapping.Source(
                source.owner(),
                source.accessor().skipping(BooleanSkippingScalar.SKIPPED),
                source.specified(),
                source.shouldSerialize(),
                source.alias());
        if (member instanceof AttributeMember attribute && attribute.list() == null) {
            TypeMapping type = skipping(attribute.type());
            return type == null
                    ? member
                    : new AttributeMember(skipping, attribute.name(), type, null, attribute.defaultValue());
        }
        Content content = member instanceof ContentMember inside && inside.flat() == null && inside.choice() == null
                ? skipping(inside.content())
                : null;
        return content == null ? member : new ContentMember(skipping, content, null, null);
    }

    private static @Nullable Content skipping(Content content) {
        ElementMapping only = content.only();
        if (only == null) {
            TypeMapping text = content.hasElements() ? null : skipping(content.text());
            return text == null ? null : new Content(text.javaClass(), List.of(), List.of(), text);
        }
        TypeMapping type = skipping(only.type());
        return type == null
                ? null
                : new Content(new ElementMapping(only.name(), type, only.nullable(), only.defaultValue(), null));
    }

    private static @Nullable TypeMapping skipping(@Nullable TypeMapping type) {
        return type instanceof SimpleMapping simple && BooleanSkippingScalar.canWrap(simple.scalar())
                ? new SimpleMapping(simple.javaClass(), new BooleanSkippingScalar(simple.scalar()))
                : null;
    }
}
