package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.AnyAttributeMember;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.Wildcard;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalars;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Describes classes, lists and open content. */
record ComplexTypes(SchemaExporter exporter, Declarations declarations, Inheritance inheritance, NullText nullText) {

    /** The type of a wildcard that has a name: any attributes, and any content. */
    private static final TypeMapping OPEN = new SimpleMapping(Object.class, Scalars.STRING, XmlName.ANY_TYPE, false);

    /** {@code home} is the namespace of the schema that the description will stand in. */
    Xs of(TypeMapping type, String home) {
        if (type instanceof ObjectMapping object) {
            return object(object, home);
        }
        if (type instanceof WordsMapping list) {
            return declarations.listOf(list.item(), home);
        }
        if (type instanceof ListMapping list) {
            return Xs.of("complexType").add(Xs.of("sequence").add(particle(list.items(), 0, true, home)));
        }
        if (type.isOwnElement() && type.javaClass() != Node.class) {
            return Xs.of("complexType").add(Xs.of("sequence").add(any()));
        }
        Xs open =
                Xs.of("complexType").with("mixed", "true").add(Xs.of("sequence").add(any().occurs(0, true)));
        return open.add(type instanceof SelfMapping ? anyAttribute() : null);
    }

    private Xs object(ObjectMapping mapping, String home) {
        mapping.subtypes().forEach(exporter::named);
        ObjectMapping base = inheritance.baseOf(mapping);
        List<MemberMapping> own = mapping.members().all().stream()
                .filter(member ->
                        base == null || base.javaClass().isInterface() || member.owner() == mapping.javaClass())
                .toList();
        boolean isAbstract = Modifier.isAbstract(mapping.javaClass().getModifiers()) && mapping.creator() == null;
        Xs type = Xs.of("complexType").with("abstract", isAbstract ? "true" : null);
        TypeMapping text = inheritance.simpleContent(mapping);
        Xs body = type;
        if (text != null) {
            XmlName extended = base != null ? exporter.named(base) : nullText.typeOf(text, mapping, home);
            body = Xs.of("extension").with("base", extended);
            type.add(Xs.of("simpleContent").add(body));
        } else {
            String mixed = inheritance.isMixed(mapping) ? "true" : null;
            if (base != null) {
                body = Xs.of("extension").with("base", exporter.named(base));
                type.add(Xs.of("complexContent")
                        .with("mixed", mixed == null ? "false" : mixed)
                        .add(body));
            }
            type.with("mixed", mixed);
            body.add(sequence(mapping, own, home));
        }
        for (MemberMapping member : own) {
            if (member instanceof AttributeMember attribute) {
                body.add(declarations.attribute(attribute, inheritance.isConditional(mapping, member), home));
            }
        }
        body.add(own.stream().anyMatch(AnyAttributeMember.class::isInstance) ? anyAttribute() : null);
        return type;
    }

    private @Nullable Xs sequence(ObjectMapping mapping, List<MemberMapping> members, String home) {
        List<ContentMember> contents = members.stream()
                .filter(member -> member instanceof ContentMember content
                        && content.content().hasElements())
                .map(ContentMember.class::cast)
                .toList();
        Xs sequence = Xs.of("sequence");
        if (mapping.elementOrder() != null && !contents.isEmpty()) {
            Content anyOrder = contents.stream()
                    .map(ContentMember::content)
                    .reduce(Content::or)
                    .orElseThrow();
            return Ambiguities.resolve(sequence.add(particle(anyOrder, 0, true, home)));
        }
        for (ContentMember member : contents) {
            sequence.add(
                    particle(member.content(), isAlwaysWritten(mapping, member) ? 1 : 0, member.flat() != null, home));
        }
        return contents.isEmpty() ? null : Ambiguities.resolve(sequence);
    }

    private boolean isAlwaysWritten(ObjectMapping mapping, ContentMember member) {
        ElementMapping element = member.plain();
        return element != null
                && (element.nullable() || member.accessor().type().isPrimitive())
                && !inheritance.isConditional(mapping, member);
    }

    private Xs particle(Content content, int min, boolean many, String home) {
        List<Xs> options = new ArrayList<>();
        for (ElementMapping element : content.elements()) {
            options.add(declarations.element(element, home));
        }
        for (Wildcard wildcard : content.wildcards()) {
            XmlName name = wildcard.name();
            options.add(name == null ? any() : declarations.element(new ElementMapping(name, OPEN, true), home));
        }
        if (options.size() == 1) {
            return options.get(0).occurs(min, many);
        }
        Xs choice = Xs.of("choice").occurs(0, many);
        options.forEach(option -> choice.add(option.occurs(0, false)));
        return choice;
    }

    static Xs any() {
        return Xs.of("any").with("processContents", "skip");
    }

    private static Xs anyAttribute() {
        return Xs.of("anyAttribute").with("processContents", "skip");
    }
}
