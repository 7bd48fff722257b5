package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Maps the members of one class by convention. */
final class ConventionMembers {

    private final Conventions conventions;
    private final Rules rules;
    private final MappingAttempt attempt;
    private final AccessorFactory accessors;

    ConventionMembers(Conventions conventions, Rules rules, MappingAttempt attempt) {
        this.conventions = conventions;
        this.rules = rules;
        this.attempt = attempt;
        this.accessors = new AccessorFactory(attempt.problems);
    }

    ObjectMapping map(Type type) {
        Class<?> raw = Types.raw(type);
        ClassAccount account = new ClassAccount(type, ClassAccount.Mode.CONVENTION, attempt);
        List<MemberMapping> members = new ArrayList<>();
        for (Property property : spellings(account)) {
            members.add(member(property));
        }
        if (!Modifier.isAbstract(raw.getModifiers())) {
            attempt.warnOf(account);
        }
        ObjectMapping mapping = new ObjectMapping(type, XmlName.of("", RootTags.of(raw)), true);
        mapping.createWith(raw.isRecord() ? accessors.recordCreator(raw, Map.of()) : accessors.creator(raw));
        mapping.complete(null, new Members(members, true));
        return mapping;
    }

    /** The members, and after them their aliases. */
    private List<Property> spellings(ClassAccount account) {
        List<Property> all = new ArrayList<>();
        List<Property> aliases = new ArrayList<>();
        for (JavaProperty declared : account.members()) {
            Property property = attempt.property(declared);
            AnnotationChecks.checkConventional(property, account.findings());
            int place = indexOf(property, all);
            if (place >= 0
                    && all.get(place).name().equals(property.name())
                    && all.get(place).owner() != property.owner()) {
                account.reportHidden(all.set(place, property).declared(), declared);
                // A document may have an element for each of the two fields, and the subclass's is the later.
                aliases.add(attempt.alias(declared, property));
            } else {
                all.add(property);
            }
        }
        for (Property property : all) {
            String otherName = property.declared().nameWithOrWithoutIs();
            Property alias =
                    otherName == null ? null : attempt.alias(property.declared().renamed(otherName), property);
            if (alias != null && indexOf(alias, all) < 0) {
                aliases.add(alias);
            }
        }
        all.addAll(aliases);
        return all;
    }

    private int indexOf(Property property, List<Property> others) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).name().equalsIgnoreCase(property.name())
                    && tag(others.get(i)).equals(tag(property))) {
                return i;
            }
        }
        return -1;
    }

    private String tag(Property property) {
        return property.xmlName(rules.naming(property.owner()));
    }

    private MemberMapping member(Property property) {
        JavaProperty declared = property.declared();
        Type type = property.valueType();
        XmlConverter<?, ?> named = MemberConverters.of(property, attempt.problems, accessors);
        if (declared.isInferred() && named == null) {
            conventions.checkInferred(type, property.label(), attempt);
        }
        Containers.ItemTypes itemTypes =
                attempt.isList(type) ? Containers.ofIterable(type) : Containers.itemTypes(type);
        TypeMapping mapping = itemTypes != null && AccessorFactory.isFilledInPlace(declared)
                ? conventions.filledInPlace(type, itemTypes, named)
                : conventions.declared(type, named);
        ElementMapping element = new ElementMapping(XmlName.of("", NameEscapes.encode(tag(property))), mapping, false);
        MemberMapping.Source source = new MemberMapping.Source(
                property.owner(), accessors.accessor(declared, false), null, null, property.aliasOf() != null);
        return new ContentMember(source, new Content(element), null, null);
    }
}
