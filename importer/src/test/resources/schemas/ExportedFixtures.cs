// Compiled with the provider's fixtures. "export XSD.EXE FOLDER" gives each fixture a folder with its schemas and
// with dotnet.xml. "compare FOLDER" reads each java.xml there, and names those whose values are not dotnet.xml's.
using System;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

public static class ExportedFixtures
{
    const BindingFlags Private = BindingFlags.NonPublic | BindingFlags.Instance;

    static void Main(string[] args)
    {
        var methods = Assembly.GetExecutingAssembly().GetTypes()
            .Where(topic => topic != typeof(Fixture))
            .SelectMany(topic => topic.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .Where(method => method.ReturnType == typeof(Fixture));
        foreach (var method in methods)
        {
            var fixture = (Fixture)method.Invoke(null, null);
            var folder = Path.Combine(args.Last(), method.DeclaringType.Name + "." + method.Name);
            var type = (Type)Field(fixture, "type");
            var serializer = fixture.Serializer ?? new XmlSerializer(type);
            // .NET exports no schema for a root that is a wildcard.
            if (args[0] == "export" && !typeof(XmlNode).IsAssignableFrom(type))
            {
                Directory.CreateDirectory(folder);
                File.WriteAllText(Path.Combine(folder, "dotnet.xml"), Write(serializer, Field(fixture, "value"), fixture.Namespaces));
                Export(args[1], type, fixture.Serializer, folder);
            }
            else if (File.Exists(Path.Combine(folder, "java.xml")))
            {
                var expected = Values(serializer, Path.Combine(folder, "dotnet.xml"));
                var found = Values(serializer, Path.Combine(folder, "java.xml"));
                Console.WriteLine(Path.GetFileName(folder) + (found == expected ? " same" : " differs: " + found + " for " + expected));
            }
        }
    }

    // xsd.exe takes only an assembly's own named types, and no overrides. The rest go through the exporter that it calls.
    static void Export(string xsd, Type type, XmlSerializer configured, string folder)
    {
        if (configured == null && type.Assembly == Assembly.GetExecutingAssembly() && !type.IsArray && !type.IsGenericType)
        {
            var arguments = new[] { type.Assembly.Location, "/nologo", "/type:" + type.FullName, "/outputdir:" + folder };
            Assembly.LoadFrom(xsd).EntryPoint.Invoke(null, new object[] { arguments });
            return;
        }
        var mapping = configured == null ? null : (XmlTypeMapping)Field(configured, "mapping");
        var schemas = new XmlSchemas();
        new XmlSchemaExporter(schemas).ExportTypeMapping(mapping ?? new XmlReflectionImporter().ImportTypeMapping(type));
        var number = 0;
        foreach (XmlSchema schema in schemas)
        {
            using (var file = File.Create(Path.Combine(folder, "schema" + number++ + ".xsd")))
            {
                schema.Write(file);
            }
        }
    }

    // What .NET read, as it writes that, but for the prefixes.
    static string Values(XmlSerializer serializer, string file)
    {
        using (var input = File.OpenRead(file))
        {
            var document = new XmlDocument();
            document.LoadXml(Write(serializer, serializer.Deserialize(input), null));
            return Describe(document.DocumentElement);
        }
    }

    static string Describe(XmlNode node)
    {
        if (!(node is XmlElement))
        {
            return Resolve(node.Value, node.ParentNode);
        }
        var attributes = node.Attributes.Cast<XmlAttribute>()
            .Where(attribute => attribute.NamespaceURI != "http://www.w3.org/2000/xmlns/")
            .Select(attribute => "{" + attribute.NamespaceURI + "}" + attribute.LocalName + "=" + Resolve(attribute.Value, node))
            .OrderBy(text => text, StringComparer.Ordinal);
        var parts = attributes.Concat(node.ChildNodes.Cast<XmlNode>().Select(Describe));
        return "{" + node.NamespaceURI + "}" + node.LocalName + "(" + string.Join(", ", parts) + ")";
    }

    static string Resolve(string value, XmlNode scope)
    {
        var colon = value.IndexOf(':');
        var uri = colon > 0 ? scope.GetNamespaceOfPrefix(value.Substring(0, colon)) : "";
        return (uri == "" ? value : "{" + uri + "}" + value.Substring(colon + 1)).Replace("\n", "\\n");
    }

    static string Write(XmlSerializer serializer, object value, XmlSerializerNamespaces namespaces)
    {
        var bytes = new MemoryStream();
        serializer.Serialize(new StreamWriter(bytes, new UTF8Encoding(false)), value, namespaces);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    static object Field(object owner, string name)
    {
        return owner.GetType().GetField(name, Private).GetValue(owner);
    }
}
