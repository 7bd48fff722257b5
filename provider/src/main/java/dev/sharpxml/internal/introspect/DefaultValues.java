package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the XML text that an annotation gives as a default. */
final class DefaultValues {

    private DefaultValues() {}

    /** Throws a {@link ValueException} if the text is no value of the type. */
    static @Nullable Object parse(@Nullable TypeMapping mapping, String xml) {
        if (mapping instanceof ConvertedMapping converted) {
            return converted.fromXml(parse(converted.target(), xml));
        }
        Text text = new Text(XmlReaderSettings.defaults(), ValueRules.DEFAULTS, null).set(xml);
        if (mapping instanceof SimpleMapping simple) {
            return simple.scalar().read(text, false);
        }
        if (mapping instanceof WordsMapping list) {
            List<@Nullable Object> items = new ArrayList<>();
            text.forEachWord(word -> items.add(parse(list.item(), word)));
            return list.container().build(items, null);
        }
        throw new ValueException("only a scalar or an enum can have a default");
    }
}
