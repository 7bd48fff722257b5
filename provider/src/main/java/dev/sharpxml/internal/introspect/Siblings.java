package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The other properties and methods of a member's class, among which its conditions and its choice identifier are. */
final class Siblings {

    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final boolean inRecord;

    /** The methods that could be conditions, by name. */
    private final Map<String, Method> tests = new HashMap<>();

    Siblings(Class<?> type, List<Property> all) {
        inRecord = type.isRecord();
        for (Property property : all) {
            properties.put(property.name(), property);
        }
        for (Class<?> level = type; level != null && !Types.isPlatform(level); level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (Beans.isBoolean(method.getReturnType())
                        && method.getParameterCount() == 0
                        && !Modifier.isStatic(method.getModifiers())) {
                    tests.putIfAbsent(method.getName(), method);
                }
            }
        }
    }

    @Nullable
    Property named(String name) {
        return properties.get(name);
    }

    List<String> names() {
        return List.copyOf(properties.keySet());
    }

    MemberMapping.Source source(Property member, Openings openings) {
        String flagName = member.name().concat("Specified");
        Property flag = named(flagName);
        Accessor specified = null;
        if (flag != null && flag.isReadable() && Beans.isBoolean(flag.raw())) {
            specified = openings.accessor(flag);
        } else if (inRecord) {
            specified = condition(flagName, openings);
        }
        Accessor shouldSerialize =
                tests.isEmpty() ? null : condition("shouldSerialize" + XmlNames.raised(member.name()), openings);
        return new MemberMapping.Source(member.owner(), openings.accessor(member), specified, shouldSerialize);
    }

    private @Nullable Accessor condition(String name, Openings openings) {
        Method method = tests.get(name);
        return method == null ? null : openings.condition(method);
    }
}
