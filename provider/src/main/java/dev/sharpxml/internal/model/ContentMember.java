package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import javax.xml.transform.Source;
import org.jspecify.annotations.Nullable;

/** A member that is elements or text. */
public final class ContentMember extends MemberMapping {

    /** The member that says which element a value is; a {@code list} of constants beside a list of values. */
    public record Choice(Accessor identifier, @Nullable Container list) {}

    private final Content content;
    private final @Nullable Container flat;
    private final @Nullable Choice choice;
    private final @Nullable ElementMapping plain;
    private final @Nullable PrimitiveScalar unboxed;
    private final boolean keepsOrder;
    private final boolean wrapsList;

    public ContentMember(Source source, Content content, @Nullable Container flat, @Nullable Choice choice) {
        super(source);
        this.content = content;
        this.flat = flat;
        this.choice = choice;
        ElementMapping only = content.only();
        this.plain = flat == null && choice == null && only != null && only.defaultValue() == null ? only : null;
        this.unboxed = plain == null ? null : unboxed(source.accessor(), plain.type());

        this.keepsOrder = plain != null
                && plain.type() instanceof ListMapping list
                && list.container().mayBeSorted();
        this.wrapsList = plain != null && plain.type().written() instanceof ListMapping;
    }

    /** Whether the member is a wrapped set or map, whose present value may have an order to keep. */
    public boolean keepsOrder() {
        return keepsOrder;
    }

    /** Whether the member is a list inside an element of its own. */
    public boolean wrapsList() {
        return wrapsList;
    }

    public Content content() {
        return content;
    }

    /** The member's container, if it is a list whose items stand directly in the class's element. */
    public @Nullable Container flat() {
        return flat;
    }

    public @Nullable Choice choice() {
        return choice;
    }

    /** The member's element in the usual case, where there is just one and nothing to decide. */
    public @Nullable ElementMapping plain() {
        return plain;
    }

    public @Nullable PrimitiveScalar unboxed() {
        return unboxed;
    }
}
