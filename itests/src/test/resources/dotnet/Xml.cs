using System;
using System.IO;
using System.Net;
using System.Text;
using System.Xml.Serialization;

/// <summary>XmlSerializer over HTTP.</summary>
static class Xml
{
    const string Xsi = " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
    const string Xsd = " xmlns:xsd=\"http://www.w3.org/2001/XMLSchema\"";

    public static WebClient Client()
    {
        // With "Expect: 100-continue", a PUT from Mono to Tomcat stalls for a minute.
        ServicePointManager.Expect100Continue = false;
        var client = new WebClient { Proxy = null };
        client.Headers[HttpRequestHeader.Accept] = "application/xml";
        client.Headers[HttpRequestHeader.ContentType] = "application/xml";
        return client;
    }

    /// <summary>Fails on an element that the model has no place for.</summary>
    public static object Read(XmlSerializer serializer, byte[] document)
    {
        serializer.UnknownElement += (_, e) => { throw new InvalidDataException("Unknown element " + e.Element.Name); };
        return serializer.Deserialize(new MemoryStream(document));
    }

    public static byte[] Write(XmlSerializer serializer, object value)
    {
        var bytes = new MemoryStream();
        using (var writer = new StreamWriter(bytes, new UTF8Encoding(false)) { NewLine = "\n" })
        {
            serializer.Serialize(writer, value);
        }
        // The root's prefixes come out of a hash table: .NET Framework's gives xsi first, and Mono's xsd.
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes.ToArray()).Replace(Xsd + Xsi, Xsi + Xsd));
    }
}
