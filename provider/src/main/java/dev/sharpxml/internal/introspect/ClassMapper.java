package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Maps classes, records and interfaces. A class is mapped once for each namespace that it inherits. */
final class ClassMapper {

    private final TypeMapper mapper;
    private final Map<List<Object>, ObjectMapping> mapped = new HashMap<>();
    private final Map<Type, ClassAccount> accounts = new HashMap<>();

    ClassMapper(TypeMapper mapper) {
        this.mapper = mapper;
    }

    /** Maps a class that is the type of an element. Unlike a mere base, it needs a constructor. */
    ObjectMapping usage(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        ObjectMapping mapping = map(type, usage);
        if (mapper.known.usage(mapping, usage)
                && !raw.isRecord()
                && !Modifier.isAbstract(raw.getModifiers())
                && mapping.creator() == null) {
            mapper.problems.add(
                    usage.site(),
                    type,
                    "no constructor without arguments. " + AccessorFactory.constructorRemedy(raw, true));
        }
        return mapping;
    }

    ObjectMapping map(Type type, TypeUsage usage) {
        XmlName name = typeName(type, usage.namespace());
        List<Object> key = List.of(type, name);
        ObjectMapping mapping = mapped.get(key);
        if (mapping == null) {
            Marks marks = mapper.rules.overrides().of(Types.raw(type));
            mapping =
                    new ObjectMapping(type, name, marks.orDefault(XmlType.class).anonymous());
            mapped.put(key, mapping);
            mapper.known.declare(type, mapping, usage.site());
            complete(mapping, type, usage.site());
            includeRelatives(mapping, type, marks);
        }
        return mapping;
    }

    XmlName typeName(Type type, String inherited) {
        return XmlName.of(namespace(type, inherited), TypeNames.of(type, mapper.rules));
    }

    private String namespace(Type type, String inherited) {
        Marks marks = mapper.rules.overrides().of(Types.raw(type));
        return marks.orDefault(XmlType.class)
                .namespace(marks.orDefault(XmlRoot.class).namespace(inherited));
    }

    private void complete(ObjectMapping mapping, Type type, String site) {
        Class<?> raw = mapping.javaClass();
        if (!raw.isRecord()) {
            // Before the members, one of which may use this class again.
            mapping.createWith(mapper.accessors.creator(raw));
        }
        List<Type> lineage = Types.lineage(type);
        checkPlatformBase(lineage, site);
        String namespace = mapping.typeName().namespace();
        ObjectMapping base =
                lineage.size() < 2 ? null : map(lineage.get(lineage.size() - 2), TypeUsage.of(site, namespace));

        // A base inherits its namespace from its subclass, and its members keep that one.
        Map<Class<?>, String> namespaces = new HashMap<>();
        for (int i = lineage.size() - 1; i >= 0; i--) {
            namespace = namespace(lineage.get(i), namespace);
            namespaces.put(Types.raw(lineage.get(i)), namespace);
        }
        ObjectMembers classMembers = new ObjectMembers(mapper, account(type), namespaces);
        Members members = classMembers.map();
        AnnotationChecks.checkImports(raw, mapper.rules);
        if (raw.isRecord()) {
            mapping.createWith(mapper.accessors.recordCreator(raw, classMembers.defaults()));
        }
        boolean extendsBase = base != null && classMembers.keepsMembersOf(account(base.type()), base.javaClass());
        mapping.complete(extendsBase ? base : null, members);
        mapping.keepOrderIn(classMembers.elementOrder(members));
        mapping.keepAttributesIn(classMembers.attributeKeeper());
    }

    ClassAccount account(Type type) {
        ClassAccount account = accounts.get(type);
        if (account == null) {
            account = new ClassAccount(type, ClassAccount.Mode.DOT_NET, mapper.attempt);
            accounts.put(type, account);
        }
        return account;
    }

    private void checkPlatformBase(List<Type> lineage, String site) {
        Class<?> parent = lineage.isEmpty() ? null : Types.raw(lineage.get(0)).getSuperclass();
        for (Class<?> level = parent; level != null && level != Object.class; level = level.getSuperclass()) {
            if (Stream.of(level.getDeclaredFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))) {
                mapper.problems.add(
                        site,
                        lineage.get(0),
                        "it extends " + level.getName()
                                + ", whose state cannot be mapped. Register an XmlConverter for it.");
                return;
            }
        }
    }

    private void includeRelatives(ObjectMapping mapping, Type type, Marks marks) {
        String site = mapper.problems.nameOf(type);
        for (Mark mark : marks.all(XmlInclude.class)) {
            for (Class<?> included : mark.classes()) {
                mapper.known.include(included, site);
            }
        }
        if (mapping.javaClass().isSealed()) {
            for (Class<?> permitted : mapping.javaClass().getPermittedSubclasses()) {
                if (permitted.isEnum() || XmlSerializable.class.isAssignableFrom(permitted)) {
                    mapper.problems.add(site, permitted, "a subtype must be a class with members, or a record.");
                } else if (mapper.rules.overrides().of(permitted).has(XmlTransparent.class)) {
                    mapper.problems.add(
                            site,
                            permitted,
                            "xsi:type cannot name a transparent record. Give it an @XmlElement of its own.");
                } else {
                    mapper.known.include(
                            permitted, TypeUsage.of(site, mapping.typeName().namespace()));
                }
            }
        }
    }
}
