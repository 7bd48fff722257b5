using System;
using System.ComponentModel;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

// These have their schemas exported too.
public static class Schemas
{
    public enum Status { Open, [XmlEnum("on hold")] Held }

    [Flags]
    public enum Extras { Wrap = 1, Card = 2 }

    public class Money
    {
        [XmlAttribute] public string Currency;
        [XmlText] public double Amount;
    }

    [XmlInclude(typeof(Book)), XmlType(Namespace = "urn:orders")]
    public abstract class Product { public string Name; }

    [XmlType(Namespace = "urn:orders")]
    public class Book : Product
    {
        [XmlAttribute] public int Pages;
        public Money Price;
    }

    [XmlType(AnonymousType = true)]
    public class Remark
    {
        [XmlText(typeof(string)), XmlElement("Number", typeof(int))] public object[] Parts;
    }

    [XmlRoot(Namespace = "urn:orders")]
    public class Order
    {
        [XmlAttribute] public string[] Gates;
        [XmlAttribute, DefaultValue("web")] public string Channel = "web";
        public int Number;
        [DefaultValue(1)] public int Copies = 1;
        public Status? Status;
        public Extras? Extras;
        [XmlElement(DataType = "date")] public DateTime? Due;
        [XmlArrayItem(IsNullable = false)] public Product[] Products;
        public int[] Codes;
        [XmlElement("Note", Form = XmlSchemaForm.Unqualified)] public string[] Notes;
        [XmlElement("Mail", typeof(string)), XmlElement("Locker", typeof(int))] public object Delivery;
        [XmlElement("Word", typeof(string)), XmlElement("Figure", typeof(long))] public object[] Labels;
        public Remark Remark;
    }

    public static Fixture OneNamespace() => Fixture.Of(new Order { Number = 1, Products = new Product[] { new Book() } });

    [XmlType(Namespace = "urn:people")]
    public class Person { public Guid? Id; }

    [XmlRoot(Namespace = "urn:letters")]
    public class Letter
    {
        [XmlAttribute(Namespace = "urn:post")] public string Stamp;
        public Person Sender;
        [XmlElement(Namespace = "urn:post")] public string Route;
    }

    public static Fixture SeveralNamespaces() => Fixture.Of(new Letter { Sender = new Person { Id = Guid.Empty } });

    public class Open
    {
        [XmlAnyAttribute] public XmlAttribute[] Others;
        public XmlElement Body;
        public int Version;
        [XmlAnyElement] public XmlElement[] Rest;
    }

    public static Fixture Wildcards() => Fixture.Of(new Open());
}
