package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The other properties of a member's class, among which its conditions and its choice identifier are. */
record Siblings(Class<?> type, List<Property> properties) {

    @Nullable
    Property named(String name) {
        Property found = null;
        for (Property property : properties) {
            found = property.name().equals(name) ? property : found;
        }
        return found;
    }

    MemberMapping.Source source(Property member, Openings openings) {
        String raised = XmlNames.raised(member.name());
        Property flag = named(member.name() + "Specified");
        Accessor specified = null;
        if (flag != null && flag.isReadable() && Beans.isBoolean(flag.raw())) {
            specified = openings.accessor(flag);
        } else if (type.isRecord()) {
            specified = condition(member.name() + "Specified", openings);
        }
        return new MemberMapping.Source(
                member.owner(), openings.accessor(member), specified, condition("shouldSerialize" + raised, openings));
    }

    private @Nullable Accessor condition(String name, Openings openings) {
        for (Class<?> level = type; level != null && !Types.isPlatform(level); level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (method.getName().equals(name)
                        && method.getParameterCount() == 0
                        && Beans.isBoolean(method.getReturnType())
                        && !Modifier.isStatic(method.getModifiers())) {
                    return openings.condition(method);
                }
            }
        }
        return null;
    }
}
