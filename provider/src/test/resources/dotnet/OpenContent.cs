using System;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

public static class OpenContent
{
    public class Price
    {
        [XmlAttribute] public string Currency = "EUR";
        [XmlText] public decimal Amount = 9.90m;
    }

    public static Fixture Text() => Fixture.Of(new Price());

    public class Paragraph
    {
        [XmlText(typeof(string)), XmlElement("Price", typeof(Price)), XmlElement("Count", typeof(int))]
        public object[] Parts = { 2, " for ", new Price(), " only" };
    }

    public static Fixture Mixed() => Fixture.Of(new Paragraph());

    public class Extensible
    {
        [XmlAttribute] public string Id = "1";
        [XmlAnyAttribute] public XmlAttribute[] Others;
        public string Name = "a";
        [XmlAnyElement("Signature", Namespace = "urn:sig")] public XmlElement Signature;
        [XmlAnyElement] public XmlElement[] Rest;
    }

    public static Fixture Wildcards()
    {
        var attributes = Fixture.Element("<a z='1' x:b='2' xmlns:x='urn:x' />").Attributes;
        return Fixture.Of(new Extensible {
            Others = new[] { attributes[0], attributes[1] },
            Signature = Fixture.Element("<Signature xmlns='urn:sig'>s</Signature>"),
            Rest = new[] { Fixture.Element("<More a='b'><Inner /></More>") } }).WithPrefix("x", "urn:x");
    }

    public class Envelope { public XmlElement Body = Fixture.Element("<p:Ping xmlns:p='urn:ping'>1</p:Ping>"); }

    public static Fixture DomMember() => Fixture.Of(new Envelope());

    public class Script : IXmlSerializable
    {
        public string Language;
        public string Code;

        public XmlSchema GetSchema() => null;

        public void ReadXml(XmlReader reader)
        {
            Language = reader.GetAttribute("language");
            Code = reader.ReadElementContentAsString();
        }

        public void WriteXml(XmlWriter writer)
        {
            writer.WriteAttributeString("language", Language);
            writer.WriteCData(Code);
        }
    }

    public class Point : IXmlSerializable
    {
        public string X;

        public XmlSchema GetSchema() => null;

        public void ReadXml(XmlReader reader)
        {
            reader.ReadStartElement();
            X = reader.ReadElementString("X", "urn:plane");
            reader.ReadEndElement();
        }

        public void WriteXml(XmlWriter writer) => writer.WriteElementString("p", "X", "urn:plane", X);
    }

    public class Page
    {
        public Script OnLoad = new Script { Language = "js", Code = "a < b && c" };
        public Point[] Points = { new Point { X = "1" } };
        public string After = "z";
    }

    public static Fixture SelfWritten() => Fixture.Of(new Page());

    public static Fixture SelfWrittenRoot() => Fixture.Of(new Script { Language = "js", Code = "<>" });
}
