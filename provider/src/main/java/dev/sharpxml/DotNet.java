package dev.sharpxml;

/**
 * A .NET whose XML can be matched exactly, oddities included.
 *
 * <pre>{@code
 * XmlSerializerFactory.builder().like(DotNet.ASP_NET_CORE).build();   // writes and reads as it does
 * XmlWriterSettings.builder().dialect(DotNet.CURRENT).build();        // only its spelling
 * }</pre>
 */
public enum DotNet {
    /** .NET Framework 4.8 on Windows: {@code Serialize(TextWriter)} and {@code Deserialize(Stream)}. */
    FRAMEWORK,
    /** The same calls on .NET 8 to 10, on Linux. */
    CURRENT,
    /** ASP.NET Core's {@code AddXmlSerializerFormatters()}, on Linux. */
    ASP_NET_CORE,
    /** ASP.NET Web API 2 with {@code UseXmlSerializer}, on Windows. */
    WEB_API
}
