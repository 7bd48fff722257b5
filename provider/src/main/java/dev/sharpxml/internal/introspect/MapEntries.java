package dev.sharpxml.internal.introspect;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.XmlName;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map is a list of its entries, and each of those is like a record of a key and a value. */
final class MapEntries {
    private MapEntries() {}

    static ObjectMapping mapping(XmlName typeName, ElementMapping key, ElementMapping value, boolean conventional) {
        try {
            List<@Nullable Object> absent = new ArrayList<>();
            List<MemberMapping> members = new ArrayList<>();
            for (ElementMapping part : List.of(key, value)) {
                String name = members.isEmpty() ? "Key" : "Value";
                Method getter = Map.Entry.class.getMethod("get" + name);
                Accessor accessor = Accessor.ofComponent("Item." + name, Object.class, getter, members.size());
                MemberMapping.Source source = new MemberMapping.Source(Map.Entry.class, accessor, null, null);
                members.add(new ContentMember(source, new Content(part), null, null));
                absent.add(part.type() instanceof ConvertedMapping converted ? converted.fromXml(null) : null);
            }
            Constructor<?> constructor = AbstractMap.SimpleEntry.class.getConstructor(Object.class, Object.class);
            ObjectMapping entry = new ObjectMapping(Map.Entry.class, typeName, true);
            entry.createWith(new Creator(constructor, absent));
            entry.complete(null, new Members(members, conventional));
            return entry;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
