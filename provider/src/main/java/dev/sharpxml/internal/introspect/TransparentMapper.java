package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.TransparentRecord;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Maps a record that stands for its one component. */
final class TransparentMapper {
    private static final Set<Class<?>> COMPONENT_MARKS = Set.of(XmlList.class, XmlArrayItem.class, XmlConvert.class);

    /** A record is met again by way of a class, but only a few times, since the class is then known. */
    private static final int MAX_REENTRIES = 12;

    private final TypeMapper mapper;
    private final Map<Type, Integer> underWay = new HashMap<>();

    TransparentMapper(TypeMapper mapper) {
        this.mapper = mapper;
    }

    TypeMapping map(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        if (!raw.isRecord()
                || raw.getRecordComponents().length != 1
                || mapper.objects.account(type).members().size() != 1) {
            return mapper.refuse(usage, type, "@XmlTransparent needs a record of one component.");
        }
        if (underWay.merge(type, 1, Integer::sum) > MAX_REENTRIES) {
            return mapper.refuse(usage, type, "it holds itself without end. Put a plain class between.");
        }
        Property component =
                mapper.attempt.property(mapper.objects.account(type).members().get(0));
        for (Mark mark : component.marks().list()) {
            if (!COMPONENT_MARKS.contains(mark.kind())) {
                mapper.problems.add(
                        component.label(),
                        mark.label() + " does not fit in a transparent record. Put it where that is used.");
            }
        }
        TypeMapping target = mapper.map(
                component.valueType(),
                new TypeUsage(
                        component.label(),
                        usage.namespace(),
                        usage.dataType(),
                        component.marks(),
                        0,
                        null,
                        MemberConverters.of(component, mapper.problems, mapper.accessors)));
        underWay.merge(type, -1, Integer::sum);
        TransparentRecord record = new TransparentRecord(
                mapper.accessors.recordCreator(raw, Map.of()), mapper.accessors.accessor(component.declared()));
        return new ConvertedMapping(raw, null, record, target);
    }
}
