// Writes what .NET makes of every fixture into the folder given: each static method that returns a Fixture becomes
// Topic.Name.xml. Its Java twin is the method of that name in the package dev.sharpxml.fixtures.
using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

public class Fixture
{
    const string Xsi = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
    const string Xsd = "xmlns:xsd=\"http://www.w3.org/2001/XMLSchema\"";

    public XmlSerializer Serializer;
    public XmlSerializerNamespaces Namespaces;
    Type type;
    object value;

    public static Fixture Of<T>(T value)
    {
        return new Fixture { type = typeof(T), value = value };
    }

    public Fixture With(XmlSerializer serializer)
    {
        Serializer = serializer;
        return this;
    }

    public Fixture WithPrefix(string prefix, string uri)
    {
        Namespaces = new XmlSerializerNamespaces();
        Namespaces.Add(prefix, uri);
        return this;
    }

    public static XmlElement Element(string xml)
    {
        var document = new XmlDocument();
        document.LoadXml(xml);
        return document.DocumentElement;
    }

    static void Main(string[] args)
    {
        var methods = Assembly.GetExecutingAssembly().GetTypes()
            .Where(topic => topic != typeof(Fixture))
            .SelectMany(topic => topic.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method => method.ReturnType == typeof(Fixture));
        foreach (var method in methods)
        {
            Console.WriteLine(method.DeclaringType.Name + "." + method.Name);
            var fixture = (Fixture)method.Invoke(null, null);
            var path = Path.Combine(args[0], method.DeclaringType.Name + "." + method.Name);
            File.WriteAllText(path + ".xml", fixture.Document(path));
            if (method.DeclaringType == typeof(Schemas))
            {
                fixture.ExportSchemas(path);
            }
        }
    }

    // Java must write these very bytes, so reading them back here shows that .NET reads what Java writes.
    string Document(string name)
    {
        Serializer = Serializer ?? new XmlSerializer(type);
        var xml = Write(value);
        var again = Write(Serializer.Deserialize(new StringReader(xml)));
        // .NET reads a nil list as an empty one.
        if (again != xml && value != null)
        {
            throw new InvalidOperationException(name + " does not survive reading:\n" + xml + "\n" + again);
        }
        return xml;
    }

    string Write(object root)
    {
        var text = new Utf8Writer { NewLine = "\n" };
        Serializer.Serialize(text, root, Namespaces);
        // The prefixes come from a hash table, which Mono orders the other way round from .NET Framework.
        return text.ToString().Replace(Xsd + " " + Xsi, Xsi + " " + Xsd);
    }

    // As xsd.exe does it.
    void ExportSchemas(string path)
    {
        var schemas = new XmlSchemas();
        new XmlSchemaExporter(schemas).ExportTypeMapping(new XmlReflectionImporter().ImportTypeMapping(type));
        var number = 0;
        foreach (XmlSchema schema in schemas)
        {
            var text = new Utf8Writer { NewLine = "\n" };
            schema.Write(text);
            File.WriteAllText(path + "." + number++ + ".xsd", text.ToString());
        }
    }

    class Utf8Writer : StringWriter
    {
        public override Encoding Encoding { get { return new UTF8Encoding(false); } }
    }
}
