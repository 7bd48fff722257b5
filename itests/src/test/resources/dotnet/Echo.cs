using System;
using System.IO;
using System.Xml;
using System.Xml.Serialization;

/// <summary>Reads the document at a URL into the class that xsd generated for its root, and writes that to a file.</summary>
static class Echo
{
    static void Main(string[] args)
    {
        byte[] document = Xml.Client().DownloadData(args[0]);
        XmlSerializer serializer = SerializerFor(document);
        File.WriteAllBytes(args[1], Xml.Write(serializer, Xml.Read(serializer, document)));
    }

    static XmlSerializer SerializerFor(byte[] document)
    {
        foreach (Type type in typeof(Echo).Assembly.GetTypes())
        {
            if (type.IsDefined(typeof(XmlRootAttribute), false))
            {
                var serializer = new XmlSerializer(type);
                if (serializer.CanDeserialize(XmlReader.Create(new MemoryStream(document))))
                {
                    return serializer;
                }
            }
        }
        throw new InvalidDataException("No generated class has the document's root.");
    }
}
