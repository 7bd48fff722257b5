package dev.sharpxml.internal.write;

import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.XmlNames;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The writer's settings, worked out once into the bytes and tables that writing needs. */
final class Layout {

    private static final int READY_LEVELS = 16;

    final XmlWriterSettings settings;
    final ValueRules rules;

    /** The charset that bytes are made in. Unlike some of Java's, it adds no byte-order mark of its own. */
    final Charset charset;

    final boolean marked;
    final boolean unicode;

    /** The declaration and what follows it; empty if it is left out. */
    final Token declaration;

    /** Which ASCII characters cannot be copied as they are. */
    final boolean[] specialInText = new boolean[128];

    final boolean[] specialInAttribute = new boolean[128];

    private final Token[] lines = new Token[READY_LEVELS];

    Layout(XmlWriterSettings settings, ValueRules rules) {
        this.rules = rules;
        this.settings = settings;
        Charset given = settings.encoding();
        String label = settings.encodingName();
        boolean wide = Encodings.isWide(given);
        // As in .NET, a label that gives no byte order means little-endian.
        Charset wideCharset = label.startsWith("utf-16")
                ? (label.endsWith("BE") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                : (label.endsWith("BE") ? Encodings.UTF_32BE : Encodings.UTF_32LE);
        charset = wide ? wideCharset : given;
        unicode = wide || given.equals(StandardCharsets.UTF_8);
        marked = unicode && (settings.byteOrderMark() || !charset.equals(given));
        declaration = new Token(
                settings.omitXmlDeclaration()
                        ? ""
                        : "<?xml version=\"1.0\" encoding=\"" + label + "\"?>"
                                + (settings.indent() ? settings.newLineChars() : ""));
        for (int level = 0; level < READY_LEVELS && settings.indent(); level++) {
            lines[level] = makeLine(level);
        }
        markSpecials(settings.newLineHandling());
    }

    private void markSpecials(XmlWriterSettings.NewLineHandling handling) {
        boolean raw = handling == XmlWriterSettings.NewLineHandling.NONE;
        for (int c = 0; c < 128; c++) {
            boolean always = c == '<' || c == '>' || c == '&' || !XmlNames.isCharacter(c);
            // Some Japanese and EBCDIC code pages lack one of these.
            always |= !unicode && (c == '\\' || c == '~' || c == 0x7F);
            boolean lineBreak = (c == '\r' || c == '\n') && rules.has(Behavior.ESCAPED_LINE_BREAKS_IN_ATTRIBUTES);
            specialInAttribute[c] = always || c == '"' || (c < ' ' && !raw) || lineBreak;
            specialInText[c] = always
                    || (c == '\r' && !raw)
                    || (c == '\n' && handling == XmlWriterSettings.NewLineHandling.REPLACE);
        }
    }

    /** A line break and the indentation of {@code level}. */
    Token line(int level) {
        return level < READY_LEVELS ? lines[level] : makeLine(level);
    }

    private Token makeLine(int level) {
        return new Token(settings.newLineChars() + settings.indentChars().repeat(level));
    }
}
