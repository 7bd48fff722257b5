package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.internal.introspect.Overrides.Entry;
import dev.sharpxml.internal.introspect.Overrides.Target;
import dev.sharpxml.internal.members.AccessorNames;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges overrides, and finds those that disagree or that name nothing. */
public final class OverrideCollector {

    private final Map<Target, Entry> entries = new LinkedHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();

    /** For overrides that have been through a collector before. */
    public void addAll(Overrides overrides) {
        overrides.entries().forEach(this::merge);
    }

    public void addType(Class<?> type, Marks marks, String source) {
        add(new Target(type, ""), new Entry(marks, source));
    }

    public void addMember(Class<?> type, String member, Marks marks, String source) {
        Map<String, String> names = memberNames(type);
        // A property such as getURL() can be spelt in several ways, and a mix-in's getter gives only one of them.
        List<String> alike = names.keySet().stream()
                .filter(member::equalsIgnoreCase)
                .map(names::get)
                .distinct()
                .toList();
        String name = names.getOrDefault(member, !source.isEmpty() && alike.size() == 1 ? alike.get(0) : null);
        if (name != null) {
            add(new Target(type, name), new Entry(marks, source));
        } else {
            problems.add(nameOf(type) + " has no " + (type.isEnum() ? "constant" : "member") + " \"" + member
                    + '"' + (source.isEmpty() ? "" : ", which " + source + " names") + "."
                    + NearestName.hint(member, List.copyOf(names.keySet())));
        }
    }

    /** In full if another class that has overrides has its simple name. */
    private String nameOf(Class<?> type) {
        boolean ambiguous = entries.keySet().stream()
                .anyMatch(other ->
                        other.type() != type && other.type().getSimpleName().equals(type.getSimpleName()));
        return ambiguous ? Types.fullName(type) : Types.simpleName(type);
    }

    private String nameOf(Target target) {
        return nameOf(target.type()) + (target.member().isEmpty() ? "" : "." + target.member());
    }

    public void addMixIn(Class<?> type, Class<?> mixIn) {
        String source = "the mix-in " + mixIn.getName();
        Marks typeMarks = Marks.on(mixIn);
        if (!typeMarks.isEmpty()) {
            addType(type, typeMarks, source);
        }
        mixInMembers(mixIn, memberNames(type).keySet())
                .forEach((member, marks) -> addMember(type, member, marks, source));
    }

    /** What a mix-in declares itself beats what it inherits. */
    private static Map<String, Marks> mixInMembers(Class<?> mixIn, Set<String> names) {
        Map<String, Marks> members = new TreeMap<>();
        for (Field field : mixIn.getDeclaredFields()) {
            if (!field.isSynthetic() && (field.isEnumConstant() || !Modifier.isStatic(field.getModifiers()))) {
                members.put(field.getName(), Marks.on(field));
            }
        }
        for (Method method : mixIn.getDeclaredMethods()) {
            String member = memberOf(method, names);
            if (member != null) {
                members.merge(member, Marks.on(method), Marks::and);
            }
        }
        Stream.concat(Stream.ofNullable(mixIn.getSuperclass()), Stream.of(mixIn.getInterfaces()))
                .filter(parent -> !Types.isPlatform(parent))
                .forEach(parent -> mixInMembers(parent, names).forEach(members::putIfAbsent));
        return members;
    }

    private static @Nullable String memberOf(Method method, Set<String> names) {
        if (method.isSynthetic() || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        boolean marked = !Marks.on(method).isEmpty();
        if (method.getParameterCount() == 0 && names.contains(method.getName())) {
            return method.getName();
        }
        return marked || AccessorNames.isGetter(method) ? AccessorNames.propertyOf(method) : null;
    }

    /** Each name that an override may use, with the one that it is filed under. */
    private static Map<String, String> memberNames(Class<?> type) {
        if (!type.isEnum()) {
            return ClassAccount.namesIn(type);
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            names.put(((Enum<?>) constant).name(), ((Enum<?>) constant).name());
        }
        return names;
    }

    private void add(Target target, Entry entry) {
        for (Mark mark : entry.marks().list()) {
            boolean fits = target.member().isEmpty()
                    ? MarkPlaces.fitsType(mark)
                    : target.type().isEnum() ? MarkPlaces.fitsConstant(mark) : MarkPlaces.fitsMember(mark);
            if (!fits) {
                problems.add(
                        nameOf(target) + ": " + mark.label() + " cannot stand there, but " + entry.describe() + ".");
            }
        }
        merge(target, entry);
    }

    private void merge(Target target, Entry entry) {
        Entry earlier = entries.putIfAbsent(target, entry);
        if (earlier != null && !earlier.marks().equals(entry.marks())) {
            problems.add(nameOf(target) + " has overrides that disagree: " + earlier.describe() + ", but "
                    + entry.describe() + ". Keep one of them.");
        }
    }

    public Overrides result() {
        if (!problems.isEmpty()) {
            throw new XmlMappingException("The overrides", List.copyOf(problems));
        }
        return new Overrides(entries);
    }
}
