package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Attributes;
import dev.sharpxml.internal.scalar.Text;
import java.util.Objects;

/** Reads a root into a record that stands for a simple value, where it has attributes that a class's element cannot have. */
final class SimpleRootReader {
    private SimpleRootReader() {}

    /** The root has the {@code xsi:type} of its value, or is nil with attributes that null would lose. */
    static boolean isNeeded(ObjectMapping record, ValueReader values) {
        ContentMember value = record.simpleValue();
        if (value == null) {
            return false;
        }
        Attributes attributes = values.cursor.attributes;
        return values.isNil()
                ? attributes.count() > 1 && !typeOf(value).javaClass().isPrimitive()
                : attributes.find(XmlName.TYPE) >= 0;
    }

    static Object read(ObjectMapping record, ValueReader values) {
        Frame frame = values.objects.startFrame(values.cursor.depth(), record, false);
        Object arguments = ObjectReader.begin(record, frame);
        values.objects.attributes.readDeclarations(record.members(), arguments);
        KeptAttributes kept = frame.keptAttributes().makeChild(KeptAttributes.SIMPLE_VALUE);
        AttributeKeeper.ofValue(values, kept);
        if (values.isNil()) {
            kept.markNil();
            values.skipNilContent();
            return values.objects.finish(record, arguments, frame);
        }
        Object read = values.objects.readContent(record, arguments);
        Text text = values.cursor.text.set(Objects.toString(frame.text, ""));
        AttributeKeeper.keepText(kept, typeOf(Objects.requireNonNull(record.simpleValue())), text, values.cursor);
        return read;
    }

    private static TypeMapping typeOf(ContentMember value) {
        return Objects.requireNonNull(value.content().text());
    }
}
