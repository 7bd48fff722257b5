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
final class TransparentImporter {
    private static final Set<Class<?>> COMPONENT_MARKS = Set.of(XmlList.class, XmlArrayItem.class, XmlConvert.class);

    /** A record is met again by way of a class, but only a few times, since the class is then known. */
    private static final int MAX_REENTRIES = 12;

    private final TypeImporter importer;
    private final Map<Type, Integer> underWay = new HashMap<>();

    TransparentImporter(TypeImporter importer) {
        this.importer = importer;
    }

    TypeMapping map(Type type, Use use) {
        Class<?> raw = Types.raw(type);
        if (!raw.isRecord()
                || raw.getRecordComponents().length != 1
                || importer.objects.account(type).members().size() != 1) {
            return importer.refuse(use, type, "@XmlTransparent needs a record of one component.");
        }
        if (underWay.merge(type, 1, Integer::sum) > MAX_REENTRIES) {
            return importer.refuse(use, type, "it holds itself without end. Put a plain class between.");
        }
        Property component = importer.attempt.property(
                importer.objects.account(type).members().get(0));
        for (Mark mark : component.marks().list()) {
            if (!COMPONENT_MARKS.contains(mark.kind())) {
                importer.problems.add(
                        component.label(),
                        mark.label() + " does not fit in a transparent record. Put it where that is used.");
            }
        }
        TypeMapping target = importer.map(
                component.valueType(),
                new Use(
                        component.label(),
                        use.namespace(),
                        use.dataType(),
                        component.marks(),
                        0,
                        null,
                        MemberConverters.of(component, importer.problems, importer.accessors)));
        underWay.merge(type, -1, Integer::sum);
        TransparentRecord record = new TransparentRecord(
                importer.accessors.recordCreator(raw, Map.of()), importer.accessors.accessor(component.declared()));
        return new ConvertedMapping(raw, null, record, target);
    }
}
