package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlElementOrder;
import dev.sharpxml.annotation.XmlInstanceAttributes;
import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementOrder;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.support.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Maps all the members of one class by .NET's rules, and checks them against one another. */
final class ObjectMembers {

    /** {@code place} is the class among whose members it stands, which for a field that hides another is that one's. */
    record Mapped(Property property, MemberMapping member, Class<?> place) {}

    private final TypeMapper mapper;
    private final ClassAccount account;
    private final Map<Class<?>, String> namespaces;
    private final Map<String, Object> defaults = new HashMap<>();
    private boolean hides;
    private @Nullable Accessor orderKeeper;
    private @Nullable Accessor attributeKeeper;

    /** {@code namespaces} has what the members of each class in the lineage inherit. */
    ObjectMembers(TypeMapper mapper, ClassAccount account, Map<Class<?>, String> namespaces) {
        this.mapper = mapper;
        this.account = account;
        this.namespaces = namespaces;
    }

    Members map() {
        List<Mapped> all = new ArrayList<>();
        MemberOrder order = new MemberOrder(mapper.problems);
        for (JavaProperty declared : account.members()) {
            Property property = mapper.attempt.property(declared);
            if (property.marks().has(XmlElementOrder.class)) {
                keepOrderIn(property);
                continue;
            } else if (property.marks().has(XmlInstanceAttributes.class)) {
                keepAttributesIn(property);
                continue;
            }
            MemberMapper member = mapperOf(property);
            Mapped mapped = new Mapped(property, member.map(), property.owner());
            DefaultValue absent = member.defaultValue();
            if (absent != null) {
                defaults.put(property.name(), absent.value());
            }
            AnnotationChecks.checkMember(property, mapped.member(), absent != null, account.findings());
            all.add(mapped);
        }
        boolean ordered = MemberOrder.isGiven(all);
        List<Mapped> sorted = order.sorted(withoutHidden(all, ordered), ordered);
        List<MemberMapping> members = new ArrayList<>();
        for (Mapped each : sorted) {
            members.add(each.member());
        }
        new MemberClashes(mapper.problems, ordered).check(members);
        for (Mapped each : sorted) {
            if (!each.property().declared().plainForms().isEmpty()
                    || each.property().declared().nameWithOrWithoutIs() != null) {
                new AliasMapper(this, mapper.attempt, account.findings()).add(each, members);
            }
        }
        return new Members(members, false, ordered);
    }

    private void keepOrderIn(Property property) {
        Containers.ItemTypes itemTypes = Containers.itemTypes(property.valueType());
        if (Types.raw(property.valueType()) != List.class || itemTypes == null || itemTypes.item() != String.class) {
            mapper.problems.add(property.label(), "@XmlElementOrder needs a List<String>.");
        } else if (property.marks().list().size() > 1 || orderKeeper != null) {
            mapper.problems.add(property.label(), "@XmlElementOrder stands alone, on one member of a class.");
        }
        orderKeeper = mapper.accessors.accessor(property.declared());
    }

    private void keepAttributesIn(Property property) {
        if (property.valueType() != Object.class) {
            mapper.problems.add(property.label(), "@XmlInstanceAttributes needs the type Object.");
        } else if (property.marks().list().size() > 1 || attributeKeeper != null) {
            mapper.problems.add(property.label(), "@XmlInstanceAttributes stands alone, on one member of a class.");
        }
        attributeKeeper = mapper.accessors.accessor(property.declared());
    }

    /** Null if no member keeps {@code xsi:} attributes. Known once {@link #map} has run. */
    @Nullable
    Accessor attributeKeeper() {
        return attributeKeeper;
    }

    /** Null if no member keeps the order of {@code members}, which {@link #map} gave. */
    @Nullable
    ElementOrder elementOrder(Members members) {
        if (orderKeeper == null) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (ContentMember member : members.contents()) {
            String label = member.accessor().name();
            names.add(label.substring(label.lastIndexOf('.') + 1));
        }
        return new ElementOrder(orderKeeper, names);
    }

    MemberMapper mapperOf(Property property) {
        if (AccessorFactory.isFilledInPlace(property.declared())) {
            mapper.lists.fillInPlace(property);
        }
        String namespace = Objects.requireNonNull(namespaces.get(property.owner()));
        return new MemberMapper(mapper, property, namespace, new SiblingProperties(account.properties()));
    }

    /** As in .NET, a member takes the place of an inherited one that has both its Java name and its XML name. */
    private List<Mapped> withoutHidden(List<Mapped> all, boolean ordered) {
        List<Mapped> visible = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (Mapped each : all) {
            Integer place = places.get(each.property().name());
            Mapped hidden = place == null ? null : visible.get(place);
            if (place != null && hidden != null && MemberClashes.clash(hidden.member(), each.member(), ordered)) {
                visible.set(place, new Mapped(each.property(), each.member(), hidden.place()));
                account.reportHidden(
                        hidden.property().declared(), each.property().declared());
                hides = true;
            } else {
                places.put(each.property().name(), visible.size());
                visible.add(each);
            }
        }
        return visible;
    }

    /** What a record's components get if the document lacks them, by name. Known once {@link #map} has run. */
    Map<String, Object> defaults() {
        return defaults;
    }

    /** Whether the class has its base's members just as the base has them. Known once {@link #map} has run. */
    boolean keepsMembersOf(ClassAccount base, Class<?> baseClass) {
        List<JavaProperty> inherited = new ArrayList<>();
        for (JavaProperty member : account.members()) {
            if (member.owner().isAssignableFrom(baseClass)) {
                inherited.add(member);
            }
        }
        boolean same = !hides && inherited.size() == base.members().size();
        for (int i = 0; same && i < inherited.size(); i++) {
            JavaProperty original = base.members().get(i);
            same = inherited.get(i).name().equals(original.name())
                    && mapper.attempt
                            .marksOf(inherited.get(i))
                            .list()
                            .equals(mapper.attempt.marksOf(original).list());
        }
        return same;
    }
}
