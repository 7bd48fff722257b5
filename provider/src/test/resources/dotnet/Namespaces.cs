using System;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

public static class Namespaces
{
    [XmlRoot(Namespace = "urn:a")]
    public class Forms
    {
        [XmlAttribute] public string Plain = "1";
        [XmlAttribute(Form = XmlSchemaForm.Qualified)] public string Qualified = "2";
        [XmlAttribute(Namespace = "urn:b")] public string Foreign = "3";
        [XmlAttribute("xml:lang")] public string Language = "en";
        [XmlElement(Form = XmlSchemaForm.Unqualified)] public string Local = "4";
        [XmlElement(Namespace = "")] public string Nowhere = "5";
        [XmlElement(IsNullable = true)] public string Nil;
    }

    public static Fixture QualifiedAndUnqualified() => Fixture.Of(new Forms());

    public static Fixture NoPrefixes() => Fixture.Of(new Forms()).WithPrefix("", "");

    public static Fixture OwnPrefix() => Fixture.Of(new Forms()).WithPrefix("a", "urn:a");

    public class Part { public string Name = "p"; }

    [XmlType(Namespace = "urn:typed")]
    public class Typed { public Part Part = new Part(); }

    public class Machine
    {
        public Part Own = new Part();
        [XmlElement(Namespace = "urn:b")] public Part Bought = new Part();
        public Typed Typed = new Typed();
        [XmlElement("Code", Namespace = "urn:b")] public string TheirCode = "b";
        public string Code = "a";
    }

    public static Fixture Inherited() => Fixture.Of(new Machine()).With(new XmlSerializer(typeof(Machine), "urn:a"));

    public class Names
    {
        [XmlAttribute] public XmlQualifiedName Kind = new XmlQualifiedName("k", "urn:kinds");
        public XmlQualifiedName Code = new XmlQualifiedName("c", "urn:codes");
        public XmlQualifiedName Bare = new XmlQualifiedName("b");
    }

    public static Fixture QualifiedNames() => Fixture.Of(new Names());

    public class Located
    {
        [XmlAttribute("noNamespaceSchemaLocation", Namespace = XmlSchema.InstanceNamespace)]
        public string Hint = "a.xsd";
    }

    public static Fixture SchemaLocation() => Fixture.Of(new Located());

    public class Query
    {
        [XmlNamespaceDeclarations] public XmlSerializerNamespaces Prefixes = new XmlSerializerNamespaces();
        [XmlAttribute] public string Path;
        [XmlElement(Namespace = "urn:books")] public string Title;
    }

    public class Search { public Query Query; }

    public static Fixture Declarations()
    {
        var query = new Query { Path = "bk:Title", Title = "Emma" };
        query.Prefixes.Add("bk", "urn:books");
        return Fixture.Of(new Search { Query = query });
    }

    public static Fixture DeclarationsOnTheRoot()
    {
        var query = new Query { Path = "bk:Title", Title = "Emma" };
        query.Prefixes.Add("bk", "urn:books");
        return Fixture.Of(query).WithPrefix("", "");
    }
}
