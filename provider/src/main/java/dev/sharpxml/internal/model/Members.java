package dev.sharpxml.internal.model;

import dev.sharpxml.internal.support.Uris;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members of a class, inherited ones first, sorted for the writer and the reader. No caller changes its arrays. */
public final class Members {

    static final Members NONE = new Members(List.of(), false);

    /**
     * One element that a member can be.
     *
     * @param position the member's among {@link #contents()}
     * @param next its member's {@link #particleAfter}
     * @param plain whether the member is simply given what the element holds
     */
    public record Particle(
            String namespace,
            String local,
            ContentMember member,
            ElementMapping element,
            int position,
            int next,
            boolean plain) {}

    private final List<MemberMapping> all;
    private final boolean conventional;
    private final boolean ordered;
    private final MemberMapping[] attributes;
    private final ContentMember[] contents;
    private final ContentMember[] gathered;
    private final Particle[] particles;
    private final XmlName[] particleNames;
    private final AttributeMember @Nullable [] plainAttributes;
    private final int[] particlesAfter;
    private final ContentMember[] wrappedLists;
    private @Nullable ContentMember text;
    private @Nullable AnyAttributeMember anyAttribute;
    private @Nullable NamespacesMember namespaces;
    private boolean hasWildcards;
    private boolean readsDeclarations;

    // Made when a name first fails to match, in a benign race.
    private @Nullable CaseInsensitiveIndex<Particle> particleIndex;
    private @Nullable CaseInsensitiveIndex<AttributeMember> attributeNames;

    public Members(List<MemberMapping> members, boolean conventional) {
        this(members, conventional, false);
    }

    public Members(List<MemberMapping> members, boolean conventional, boolean ordered) {
        this.ordered = ordered;
        this.particlesAfter = new int[members.size()];
        List<ContentMember> wrapped = new ArrayList<>();
        List<MemberMapping> inTag = new ArrayList<>();
        List<ContentMember> inside = new ArrayList<>();
        List<ContentMember> repeating = new ArrayList<>();
        List<Particle> elements = new ArrayList<>();
        List<MemberMapping> written = new ArrayList<>();
        for (MemberMapping member : members) {
            if (!member.isAlias()) {
                written.add(member);
            }
            if (member instanceof ContentMember content) {
                int next = elements.size()
                        + (content.flat() != null
                                ? 0
                                : content.content().elements().size());
                for (ElementMapping element : content.content().elements()) {
                    XmlName name = element.name();
                    boolean plain = content.choice() == null
                            && element.defaultValue() == null
                            && content.accessor().isWritable();
                    elements.add(
                            new Particle(name.namespace(), name.local(), content, element, inside.size(), next, plain));
                }
                particlesAfter[inside.size()] = next;
                inside.add(content);
                if (content.wrapsList()) {
                    wrapped.add(content);
                }
                hasWildcards |= !content.content().wildcards().isEmpty();
                if (content.flat() != null) {
                    repeating.add(content);
                }
                text = content.content().text() != null ? content : text;
            } else if (member instanceof NamespacesMember declarations) {
                namespaces = declarations;
                readsDeclarations = true;
            } else {
                inTag.add(member);
                readsDeclarations |= member instanceof AttributeMember attribute && attribute.declaresPrefix();
                anyAttribute = member instanceof AnyAttributeMember any ? any : anyAttribute;
            }
        }
        this.all = List.copyOf(written);
        this.conventional = conventional;
        this.attributes = inTag.toArray(new MemberMapping[0]);
        this.contents = inside.toArray(new ContentMember[0]);
        this.gathered = repeating.toArray(new ContentMember[0]);
        this.wrappedLists = wrapped.toArray(new ContentMember[0]);
        this.particles = elements.toArray(new Particle[0]);
        this.particleNames = new XmlName[particles.length];
        for (int i = 0; i < particles.length; i++) {
            particleNames[i] = particles[i].element().name();
        }
        this.plainAttributes = plainAmong(inTag);
    }

    private static AttributeMember @Nullable [] plainAmong(List<MemberMapping> attributes) {
        Map<String, AttributeMember> plain = new LinkedHashMap<>();
        for (MemberMapping member : attributes) {
            if (member instanceof AttributeMember attribute) {
                XmlName name = attribute.name();
                if (attribute.list() != null || name.namespace().equals(Uris.XSI)) {
                    return null;
                } else if (name.namespace().isEmpty() && !name.local().equals("xmlns")) {
                    plain.putIfAbsent(name.local(), attribute);
                }
            }
        }
        return plain.values().toArray(new AttributeMember[0]);
    }

    /** Without the aliases, which concern only the reader. */
    public List<MemberMapping> all() {
        return all;
    }

    /** Whether names match in any case and namespace, and a value may come as an attribute. */
    public boolean conventional() {
        return conventional;
    }

    /** The attributes and the any-attribute, in the order they are written. */
    public MemberMapping[] attributes() {
        return attributes;
    }

    /** Whether a member is written as this attribute. */
    public boolean hasAttribute(String namespace, String local) {
        for (MemberMapping member : attributes) {
            if (member instanceof AttributeMember attribute
                    && !attribute.isAlias()
                    && attribute.name().is(namespace, local)) {
                return true;
            }
        }
        return false;
    }

    /** The attributes in no namespace. Null if one is a list or in the instance namespace, as those have more rules. */
    public AttributeMember @Nullable [] plainAttributes() {
        return plainAttributes;
    }

    public ContentMember[] contents() {
        return contents;
    }

    /** Where {@code member} is among {@link #contents()}. */
    public int position(ContentMember member) {
        int position = 0;
        while (!contents[position].equals(member)) {
            position++;
        }
        return position;
    }

    /** The lists with no wrapper, which are not whole until their class's end tag. */
    public ContentMember[] gathered() {
        return gathered;
    }

    public ContentMember[] wrappedLists() {
        return wrappedLists;
    }

    public Particle[] particles() {
        return particles;
    }

    /** The name of each of the {@link #particles}. */
    public XmlName[] particleNames() {
        return particleNames;
    }

    /** The index of the first particle that can follow an element of the member at {@code position}, if they come in order. */
    public int particleAfter(int position) {
        return particlesAfter[position];
    }

    /** Whether the members were given an order, so that an element's place says which member it is. */
    public boolean ordered() {
        return ordered;
    }

    /** Whether some member takes the element's namespace declarations. */
    public boolean readsDeclarations() {
        return readsDeclarations;
    }

    /** The particles that have this local name, in any letter case and any namespace. */
    public List<Particle> particlesLike(String local) {
        CaseInsensitiveIndex<Particle> names = particleIndex;
        if (names == null) {
            names = new CaseInsensitiveIndex<>(Stream.of(particles), Particle::local);
            particleIndex = names;
        }
        return names.of(local);
    }

    /** As {@link #particlesLike}, for attributes. */
    public List<AttributeMember> attributesLike(String local) {
        CaseInsensitiveIndex<AttributeMember> names = attributeNames;
        if (names == null) {
            names = new CaseInsensitiveIndex<>(
                    Stream.of(attributes)
                            .filter(AttributeMember.class::isInstance)
                            .map(AttributeMember.class::cast),
                    attribute -> attribute.name().local());
            attributeNames = names;
        }
        return names.of(local);
    }

    public boolean hasWildcards() {
        return hasWildcards;
    }

    public @Nullable ContentMember text() {
        return text;
    }

    public @Nullable AnyAttributeMember anyAttribute() {
        return anyAttribute;
    }

    public @Nullable NamespacesMember namespaces() {
        return namespaces;
    }
}
