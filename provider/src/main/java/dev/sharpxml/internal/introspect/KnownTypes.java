package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The types that a model knows, which are the only ones that {@code xsi:type} can name. */
final class KnownTypes {

    private record Declared(Type type, TypeMapping mapping) {}

    private final TypeMapper mapper;
    private final AnyMapping any = new AnyMapping();
    private final List<Declared> declared = new ArrayList<>();
    private final Map<XmlName, Type> names = new HashMap<>();

    /** The classes that are the type of some element, and so can meet a subtype, with a member that uses each. */
    private final Map<ObjectMapping, TypeUsage> used = new LinkedHashMap<>();

    /** Included classes that are generic, and so wait for a base to give them their arguments. */
    private final Set<Class<?>> open = new LinkedHashSet<>();

    private final Deque<Runnable> includes = new ArrayDeque<>();

    KnownTypes(TypeMapper mapper) {
        this.mapper = mapper;
    }

    AnyMapping any() {
        return any;
    }

    void declare(Type type, TypeMapping mapping, String site) {
        declared.add(new Declared(type, mapping));
        // Named now, so that a message about either of two classes with one simple name tells them apart.
        mapper.problems.nameOf(type);
        Type rival = mapping.anonymous() ? null : names.putIfAbsent(mapping.typeName(), type);
        boolean bothLists =
                rival != null && mapper.lists.itemTypes(rival) != null && mapper.lists.itemTypes(type) != null;
        // Some Java types share one .NET type, as Box<Instant> and Box<LocalDateTime> do.
        if (rival != null && Types.raw(rival) != Types.raw(type) && !bothLists) {
            mapper.problems.add(
                    site,
                    type,
                    rival.getTypeName() + " and " + type.getTypeName() + " both have the XML type name \""
                            + mapping.typeName().local() + "\". Give one another with @XmlType.");
        }
    }

    boolean isClassName(XmlName name) {
        Type type = names.get(name);
        return type != null && mapper.lists.itemTypes(type) == null;
    }

    /** Returns whether this is the first use. */
    boolean usage(ObjectMapping mapping, TypeUsage usage) {
        return used.putIfAbsent(mapping, usage) == null;
    }

    /** As in .NET, an included type inherits the factory's namespace, not that of whatever includes it. */
    void include(Type type, String site) {
        include(type, TypeUsage.of(site, mapper.rules.defaultNamespace()));
    }

    void include(Type type, TypeUsage usage) {
        if (type instanceof Class<?> raw && raw.getTypeParameters().length > 0 && Containers.itemTypes(raw) == null) {
            open.add(raw);
            return;
        }
        includes.add(() -> {
            if (mapper.map(type, usage).anonymous()) {
                mapper.problems.add(
                        usage.site(), type, "an anonymous type cannot be included, as xsi:type needs a name.");
            }
        });
    }

    /** Gives each class its subtypes. Mapping one can make more known, so this goes on until nothing is new. */
    void link() {
        int seen = -1;
        while (seen < declared.size() + used.size() || !includes.isEmpty()) {
            seen = declared.size() + used.size();
            while (!includes.isEmpty()) {
                includes.remove().run();
            }
            for (ObjectMapping base : List.copyOf(used.keySet())) {
                if (!Modifier.isFinal(base.javaClass().getModifiers())) {
                    link(base);
                }
            }
        }
        for (Map.Entry<ObjectMapping, TypeUsage> entry : used.entrySet()) {
            Class<?> type = entry.getKey().javaClass();
            if (type.isInterface() && entry.getKey().subtypes().isEmpty()) {
                mapper.problems.add(
                        entry.getValue().site(),
                        type,
                        "an interface with no known implementation. Seal it, or add @XmlInclude to it.");
            }
        }
        fillAny();
        any.findLookalikes();
        checkClasses();
    }

    /** A class that is only a base has no instances of its own, and its subclasses may write what it does not. */
    private void checkClasses() {
        Set<Type> written = new LinkedHashSet<>();
        for (ObjectMapping mapping : used.keySet()) {
            written.add(mapping.type());
            for (ObjectMapping subtype : mapping.subtypes()) {
                written.add(subtype.type());
            }
        }
        for (Type type : written) {
            if (!Modifier.isAbstract(Types.raw(type).getModifiers())) {
                mapper.attempt.warnOf(mapper.objects.account(type));
            }
        }
        Set<Type> checked = new HashSet<>();
        for (Declared each : declared) {
            if (!(each.mapping() instanceof ObjectMapping) && checked.add(each.type())) {
                boolean list = each.mapping() instanceof ListMapping;
                AnnotationChecks.checkWhole(
                        each.type(), list ? ClassAccount.Mode.LIST : ClassAccount.Mode.WHOLE, mapper.attempt);
                if (list && mapper.attempt.isList(each.type())) {
                    checkHasNoRelatives(each.type(), written);
                }
            }
        }
    }

    /** A list has no subtypes and is none, so an Iterable that has relatives in the model must stay a class. */
    private void checkHasNoRelatives(Type list, Set<Type> classes) {
        for (Type other : classes) {
            if (Types.raw(other).isAssignableFrom(Types.raw(list))
                    || Types.raw(list).isAssignableFrom(Types.raw(other))) {
                mapper.problems.add(
                        "",
                        list,
                        "as a list, it could not share a member with its relative " + mapper.problems.nameOf(other)
                                + ". Give it a getter for its items.");
            }
        }
    }

    private void link(ObjectMapping base) {
        Type baseType = base.type();
        List<Type> candidates = new ArrayList<>();
        for (Declared each : declared) {
            if (each.mapping() instanceof ObjectMapping && !each.mapping().anonymous()) {
                candidates.add(each.type());
            }
        }
        candidates.addAll(open);
        for (Type candidate : candidates) {
            Class<?> raw = Types.raw(candidate);
            if (raw == base.javaClass() || !base.javaClass().isAssignableFrom(raw) || base.subtype(raw) != null) {
                continue;
            }
            Type subtype = candidate instanceof Class<?> ? Types.specialize(raw, baseType) : candidate;
            if (fits(Types.arguments(Types.as(subtype, base.javaClass())), Types.arguments(baseType))) {
                base.addSubtype(subtype(base, subtype));
            }
        }
    }

    private static boolean fits(List<Type> given, List<Type> wanted) {
        for (int i = 0; i < given.size() && i < wanted.size(); i++) {
            if (!wanted.get(i).equals(given.get(i))
                    && !(wanted.get(i) instanceof Class<?> bound && bound.isAssignableFrom(Types.raw(given.get(i))))) {
                return false;
            }
        }
        return true;
    }

    /** The mapping that .NET would find or, where it would fail, a new one in the base's namespace. */
    private ObjectMapping subtype(ObjectMapping base, Type type) {
        for (Declared each : declared) {
            if (each.type().equals(type)
                    && each.mapping() instanceof ObjectMapping mapping
                    && descends(mapping, base)) {
                return mapping;
            }
        }
        TypeUsage usage = TypeUsage.of(
                mapper.problems.nameOf(base.javaClass()), base.typeName().namespace());
        return open.contains(Types.raw(type)) ? mapper.objects.usage(type, usage) : mapper.objects.map(type, usage);
    }

    private static boolean descends(ObjectMapping mapping, ObjectMapping ancestor) {
        ObjectMapping base = mapping.base();
        return base != null && (base.equals(ancestor) || descends(base, ancestor));
    }

    /** A class in several namespaces goes by the factory's, where including it would have put it. */
    private void fillAny() {
        for (boolean preferred : new boolean[] {true, false}) {
            for (Declared each : declared) {
                TypeMapping mapping = each.mapping();
                if (!mapping.anonymous()
                        && preferred == mapping.typeName().namespace().equals(mapper.rules.defaultNamespace())) {
                    any.add(mapping);
                }
            }
        }
    }
}
