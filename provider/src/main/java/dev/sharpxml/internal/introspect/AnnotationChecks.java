package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.members.Findings;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.support.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Warns of annotations that are legal where they stand, but have no effect there. */
final class AnnotationChecks {

    /** The annotations that JAXB and we both have. */
    private static final Set<String> NAMESAKES =
            Set.of("XmlElement", "XmlAttribute", "XmlType", "XmlEnum", "XmlAnyElement", "XmlAnyAttribute");

    private static final String NOT_BY_CONVENTION = "convention mode does not follow it. Use an XmlSerializer";

    private AnnotationChecks() {}

    /** {@code hasDefault} says whether the member took a default value. */
    static void checkMember(Property property, MemberMapping member, boolean hasDefault, Findings findings) {
        for (Mark mark : property.marks().list()) {
            if (!MarkPlaces.fitsMember(mark)) {
                unused(mark, property, "it is not for a member. Remove it", findings);
            } else if (mark.kind() == XmlDefaultValue.class && !hasDefault) {
                unused(mark, property, "only a single element or attribute has a default. Remove it", findings);
            } else if (mark.kind() == XmlList.class && !hasWords(member)) {
                unused(mark, property, "it needs a list of scalars. Remove it", findings);
            } else if (mark.kind() == XmlArrayItem.class
                    && member instanceof ContentMember content
                    && mark.nestingLevel() != 0
                    && (mark.nestingLevel() < 0 || mark.nestingLevel() >= depth(content.content()))) {
                unused(mark, property, "there is no list at its nestingLevel. The outermost is 0", findings);
            }
        }
    }

    private static boolean hasWords(MemberMapping member) {
        return member instanceof ContentMember inside
                ? hasWords(inside.content())
                : member instanceof AttributeMember attribute && attribute.list() != null;
    }

    private static boolean hasWords(Content content) {
        TypeMapping text = content.text();
        return (text != null && text.written() instanceof WordsMapping)
                || content.elements().stream()
                        .anyMatch(element -> element.type().written() instanceof WordsMapping
                                || inside(element).stream().anyMatch(AnnotationChecks::hasWords));
    }

    /** What a list's items or a map's values can be; empty for any other element. */
    private static Optional<Content> inside(ElementMapping element) {
        TypeMapping type = element.type().written();
        if (type instanceof ObjectMapping entry && entry.javaClass() == Map.Entry.class) {
            return Optional.of(entry.members().contents()[1].content());
        }
        return type instanceof ListMapping list ? Optional.of(list.items()) : Optional.empty();
    }

    /** How many lists deep the elements go. */
    private static int depth(Content content) {
        int deepest = 0;
        for (ElementMapping element : content.elements()) {
            int own = element.type().written() instanceof ListMapping ? 1 : 0;
            deepest = Math.max(
                    deepest, own + inside(element).map(AnnotationChecks::depth).orElse(0));
        }
        return deepest;
    }

    static void checkConventional(Property property, Findings findings) {
        for (Mark mark : property.marks().list()) {
            if (mark.kind() != XmlConvert.class) {
                unused(mark, property, NOT_BY_CONVENTION, findings);
            }
        }
    }

    private static void unused(Mark mark, Property property, String why, Findings findings) {
        findings.add(property.owner(), mark.label() + " on " + property.name() + " has no effect: " + why + ".");
    }

    static void checkType(ClassAccount account, Marks marks) {
        Class<?> type = Types.raw(account.type());
        for (Mark mark : marks.list()) {
            String why = whyUnused(mark.kind(), type, account.mode());
            if (why != null) {
                account.findings().add(type, mark.label() + " on the type has no effect: " + why + ".");
            }
        }
    }

    private static @Nullable String whyUnused(Class<?> kind, Class<?> type, ClassAccount.Mode mode) {
        if (kind == XmlSchemaProvider.class && !XmlSerializable.class.isAssignableFrom(type)) {
            return "it is for an XmlSerializable. Remove it";
        }
        return switch (mode) {
            case CONVENTION ->
                kind == XmlRoot.class || kind == XmlType.class || kind == XmlTransparent.class
                        ? NOT_BY_CONVENTION
                        : null;
            case LIST, WHOLE -> kind == XmlNaming.class ? "it names members, and none are written. Remove it" : null;
            case DOT_NET -> null;
        };
    }

    /** Of a type that is not written member by member. */
    static void checkWhole(Type type, ClassAccount.Mode mode, MappingAttempt attempt) {
        Class<?> raw = Types.raw(type);
        if (raw.isArray() || Types.isPlatform(raw)) {
            return;
        }
        try {
            ClassAccount account = new ClassAccount(type, mode, attempt);
            for (Field field : raw.isEnum() ? raw.getDeclaredFields() : new Field[0]) {
                for (Mark mark : Marks.on(field).list()) {
                    if (field.isEnumConstant() && !MarkPlaces.fitsConstant(mark)) {
                        account.findings()
                                .add(raw, mark.label() + " on " + field.getName() + " has no effect. Use @XmlEnum.");
                    }
                }
            }
            attempt.warnOf(account);
        } catch (NoClassDefFoundError ignored) {
            // It belongs to a library of which only a part is here. Mapping it takes no look at its members.
        }
    }

    /** One of JAXB's with the name of one of ours is usually an editor's wrong import. */
    static void checkImports(Class<?> type, Rules rules) {
        for (Overrides.Target target : rules.overrides().entries().keySet()) {
            if (target.type() == type) {
                return;
            }
        }
        List<AnnotatedElement> places = new ArrayList<>(List.of(type.getDeclaredFields()));
        places.addAll(List.of(type.getDeclaredMethods()));
        places.add(type);
        Set<String> found = new TreeSet<>();
        for (AnnotatedElement place : places) {
            for (Annotation annotation : place.getDeclaredAnnotations()) {
                Class<?> kind = annotation.annotationType();
                if (kind.getPackageName().endsWith(".xml.bind.annotation")
                        && NAMESAKES.contains(kind.getSimpleName())) {
                    String where = place instanceof Member member ? member.getName() : type.getSimpleName();
                    found.add("@" + kind.getName() + " on " + where);
                }
            }
        }
        if (!found.isEmpty()) {
            rules.warnOnce(type.getName() + " has JAXB's " + String.join(", ", found)
                    + ", which is ignored. Import it from dev.sharpxml.annotation instead.");
        }
    }
}
