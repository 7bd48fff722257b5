package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.introspect.Overrides.Entry;
import dev.sharpxml.internal.introspect.Overrides.Target;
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

    private static final Set<Class<?>> ON_TYPES =
            Set.of(XmlRoot.class, XmlType.class, XmlInclude.class, XmlNaming.class);
    private static final Set<Class<?>> ON_CONSTANTS = Set.of(XmlEnum.class, XmlIgnore.class);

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
        List<String> names = memberNames(type);
        // A property such as getURL() can be spelt in several ways, and a mix-in's getter gives only one of them.
        List<String> alike = names.stream().filter(member::equalsIgnoreCase).toList();
        boolean respelt = !source.isEmpty() && alike.size() == 1;
        if (names.contains(member) || respelt) {
            add(new Target(type, respelt ? alike.get(0) : member), new Entry(marks, source));
        } else {
            problems.add(Types.simpleName(type) + " has no " + (type.isEnum() ? "constant" : "member") + " \"" + member
                    + '"' + (source.isEmpty() ? "" : ", which " + source + " names") + "."
                    + Spelling.hint(member, names));
        }
    }

    public void addMixIn(Class<?> type, Class<?> mixIn) {
        String source = "the mix-in " + mixIn.getName();
        Marks typeMarks = Marks.on(mixIn);
        if (!typeMarks.isEmpty()) {
            addType(type, typeMarks, source);
        }
        mixInMembers(mixIn, memberNames(type)).forEach((member, marks) -> addMember(type, member, marks, source));
    }

    /** What a mix-in declares itself beats what it inherits. */
    private static Map<String, Marks> mixInMembers(Class<?> mixIn, List<String> names) {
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

    private static @Nullable String memberOf(Method method, List<String> names) {
        if (method.isSynthetic() || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        boolean marked = !Marks.on(method).isEmpty();
        if (method.getParameterCount() == 0 && names.contains(method.getName())) {
            return method.getName();
        }
        String suffix =
                marked && method.getParameterCount() == 1 && method.getName().startsWith("set")
                        ? method.getName().substring(3)
                        : Beans.getterSuffix(method);
        return suffix != null ? Beans.lowered(suffix) : marked ? method.getName() : null;
    }

    private static List<String> memberNames(Class<?> type) {
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList();
        }
        return Properties.of(type, Overrides.NONE).stream().map(Property::name).toList();
    }

    private void add(Target target, Entry entry) {
        for (Mark mark : entry.marks().list()) {
            boolean fits = target.member().isEmpty()
                    ? ON_TYPES.contains(mark.kind())
                    : target.type().isEnum()
                            ? ON_CONSTANTS.contains(mark.kind())
                            : !ON_TYPES.contains(mark.kind()) && mark.kind() != XmlEnum.class;
            if (!fits) {
                problems.add(target + ": " + mark.label() + " cannot stand there, but " + entry.describe() + ".");
            }
        }
        merge(target, entry);
    }

    private void merge(Target target, Entry entry) {
        Entry earlier = entries.putIfAbsent(target, entry);
        if (earlier != null && !earlier.marks().equals(entry.marks())) {
            problems.add(target + " has overrides that disagree: " + earlier.describe() + ", but " + entry.describe()
                    + ". Keep one of them.");
        }
    }

    public Overrides result() {
        if (!problems.isEmpty()) {
            throw new XmlMappingException("The overrides", List.copyOf(problems));
        }
        return new Overrides(entries);
    }
}
