package dev.sharpxml;

import dev.sharpxml.XmlWriterSettings.NewLineHandling;
import org.jspecify.annotations.Nullable;

/** The settings that each {@link DotNet} works with. What a user has set is laid over them. */
final class DotNetSettings {
    private DotNetSettings() {}

    /** A .NET program has one time zone, so the reader's holds for the writer too, unless that has its own. */
    static XmlWriterSettings forWriting(@Nullable DotNet like, XmlWriterSettings own, XmlReaderSettings reader) {
        return like == null ? own : own.over(writer(like).zone(reader.zone()));
    }

    /** As {@link #forWriting}, the other way round. */
    static XmlReaderSettings forReading(@Nullable DotNet like, XmlReaderSettings own, XmlWriterSettings writer) {
        return like == null ? own : own.over(reader(like).zone(writer.zone()));
    }

    private static XmlWriterSettings.Builder writer(DotNet like) {
        XmlWriterSettings.Builder settings = XmlWriterSettings.builder().dialect(like);
        return switch (like) {
            case FRAMEWORK ->
                settings.newLineChars("\r\n")
                        .newLineHandling(NewLineHandling.NONE)
                        .checkCharacters(false);
            case CURRENT -> settings.newLineHandling(NewLineHandling.REPLACE);
            case ASP_NET_CORE -> formatter(settings);
            case WEB_API -> formatter(settings).newLineChars("\r\n");
        };
    }

    private static XmlWriterSettings.Builder formatter(XmlWriterSettings.Builder settings) {
        return settings.indent(false)
                .omitXmlDeclaration(true)
                .newLineHandling(NewLineHandling.REPLACE)
                .checkCharacters(false);
    }

    private static XmlReaderSettings.Builder reader(DotNet like) {
        return switch (like) {
            case FRAMEWORK, CURRENT -> XmlReaderSettings.builder();
            case ASP_NET_CORE, WEB_API -> XmlReaderSettings.builder().checkCharacters(false);
        };
    }
}
