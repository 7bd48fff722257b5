using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace Mappings.Generics
{
    public class Item { public int Id; }
    public class lowerCase { public int Id; }
    public enum Kind { A, B }

    public class Box<T> { public T Value; public List<T> More; public T[] Array; }
    public class Pair<TKey, TValue> { public TKey Key; public Box<TValue> Value; }
    public class Made<T> where T : new() { public T Value = new T(); public T[] None = new T[0]; }
    public class Result { public bool Ok; }
    public class Result<T> : Result { public T Data; }
    public class Entity<TId> { public TId Id { get; set; } }
    public class Customer : Entity<Guid> { public string Name; }
    public class Paged<T> : List<T> { }

    [XmlType("Wrapped{T}")]
    public class Named<T> { public T Value; }

    [XmlInclude(typeof(Labelled<string>))]
    public class Tag { }
    public class Labelled<T> : Tag { public T Label; }

    public class Outer<T>
    {
        public enum State { On, Off }
        public State Now;
    }

    public class GenericsRoot
    {
        public List<Box<Item>> OfClass;
        public List<Box<int>> OfInt;
        public List<Entity<int?>> OfNullable;
        public List<Box<uint>> OfUnsigned;
        public List<Box<Kind>> OfEnum;
        public List<Box<lowerCase>> OfRenamed;
        public List<Entity<List<string>>> OfList;
        public List<Entity<Collection<string>>> OfCollection;
        public List<Pair<string, Item>> Pairs;
        public List<Made<Item>> Made;
        public List<Result<Item>> Results;
        public List<Named<string>> NamedText;
        public List<Named<long>> NamedNumber;
        public List<Outer<Item>> Outers;
        public Paged<Item> Paged;
        public Paged<byte> PagedBytes;
        public Customer Customer;
        public Tag Tag;
    }
}

namespace Mappings.Names
{
    public class String { public int Length; }
    public class List { public string @class, @int, java, Override; }
    public class XmlElement { public int URL, Url, url, ID, first_name, _hidden, Größe, 名前; }
    public class Object { public class Object2 { public int A; } public Object2 Inner; }
    public class purchaseOrder { public int shipTo, billTo; [XmlAttribute] public int orderDate; }
    [XmlType("Other")] public class PurchaseOrder { public int A; }
    public enum Word { @class, @null, _, values, Open, open, [XmlEnum("with space")] Spaced, [XmlIgnore] Hidden, [Obsolete] Old, Alias = Open }

    public class NamesRoot
    {
        public String String;
        public List List;
        public List<XmlElement> Elements;
        public Object Object;
        public List<purchaseOrder> Lower;
        public List<PurchaseOrder> Upper;
        public Word Word;
        public Other.Word OtherWord = Other.Word.Second;
        public bool IsOpen, Open, IsClosed;
        public int Price, priceSpecified;
        public int Class, HashCode;
    }
}

namespace Mappings.Names.Other
{
    [XmlType(Namespace = "urn:other")]
    public enum Word { First, Second }
}

namespace Mappings.Lists
{
    public struct Point { public int X; }

    public class Lines : CollectionBase
    {
        public Point this[int index] => (Point) List[index];
        public int Add(Point item) => List.Add(item);
    }

    public class Hold : IEnumerable<string>
    {
        readonly List<string> items = new List<string>();
        public void Add(string item) { items.Add(item); }
        public IEnumerator<string> GetEnumerator() => items.GetEnumerator();
        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    [XmlRoot("crew", Namespace = "urn:crew")]
    public class CrewRoot : List<string> { }

    public class ListsRoot
    {
        public Lines Lines;
        public Hold Hold;
        [XmlElement("Member")] public CrewRoot Flat;
        public HashSet<string> Set;
        public ObservableCollection<ushort> Observed;
        public readonly List<int> Fixed = new List<int>();
        public List<int?> Gaps;
        public sbyte[] Signed;
        public List<byte> Bytes;
        public List<List<uint>> Nested;
        [XmlElement] public List<ulong> Each;
        [XmlElement(DataType = "hexBinary")] public byte[] Hex;
        [XmlArray] public byte[] Octets;
        [XmlAttribute] public uint[] Spaced;
        public bool ShouldSerializeSpaced() => Spaced?.Length > 0;
        [XmlArray("Grid"), XmlArrayItem("Row"), XmlArrayItem("Cell", NestingLevel = 1)] public short[][] Rows;
        [XmlArrayItem(DataType = "date")] public List<DateTime> Days;
        [XmlArray(Form = XmlSchemaForm.Unqualified, IsNullable = true)] public Point[] Points;
        public int[] ReadOnly => new[] { 1 };
        public IList<int> Interface => new[] { 1 };
    }

    public enum Way { Phone, Fax, [XmlEnum("e-mail")] Mail }

    [XmlRoot("choices", Namespace = "urn:choices")]
    public class ChoicesRoot
    {
        [XmlElement("Byte", typeof(byte)), XmlElement("Short", typeof(short)), XmlElement("List", typeof(List<string>))]
        public object One;

        [XmlChoiceIdentifier("Ways"), XmlElement("Phone", typeof(string)), XmlElement("Fax", typeof(string)), XmlElement("e-mail", typeof(uint))]
        public object[] Contacts;
        [XmlIgnore] public Way[] Ways;

        [XmlArrayItem(typeof(int)), XmlArrayItem(typeof(Point))] public ArrayList Mixed;
        [XmlAnyElement] public System.Xml.XmlElement[] Rest;
        [XmlAnyAttribute] public XmlAttribute[] Attributes;

        public static string[] Documents =
        {
            "<choices xmlns='urn:choices' more='1'><Byte>200</Byte><Fax>1</Fax><e-mail>4000000000</e-mail><Phone>2</Phone><x>y</x></choices>",
            "<choices xmlns='urn:choices'><Short>-2</Short><Mixed><Point><X>1</X></Point><int>2</int></Mixed></choices>",
            "<choices xmlns='urn:choices'><List><string>a</string></List></choices>",
        };
    }
}

namespace Mappings.Generated
{
    /// <summary>As tools make it from a sample document.</summary>
    [XmlRoot("feed", Namespace = "urn:feed")]
    public class SampledRoot
    {
        [XmlAttribute(AttributeName = "xmlns")] public string Xmlns { get; set; }
        [XmlAttribute(AttributeName = "dc", Namespace = "http://www.w3.org/2000/xmlns/")] public string Dc { get; set; }
        [XmlAttribute("xml:lang")] public string Language { get; set; }

        public static string[] Documents = { "<feed xmlns='urn:feed' xmlns:dc='urn:dc' xml:lang='en'/>" };
    }

    /// <summary>As xsd.exe makes it from a schema.</summary>
    [XmlType(AnonymousType = true, Namespace = "urn:xsd"), XmlRoot(Namespace = "urn:xsd", IsNullable = false)]
    public class schemaRoot
    {
        [XmlArrayItem("item", IsNullable = false)] public schemaItem[] items { get; set; }
        [XmlElement(Form = XmlSchemaForm.Unqualified, DataType = "integer")] public string number { get; set; }

        [XmlAnyElement, XmlElement("a", typeof(object)), XmlElement("b", typeof(DateTime), DataType = "date")]
        [XmlChoiceIdentifier("ItemsElementName")]
        public object[] Items { get; set; }
        [XmlElement("ItemsElementName"), XmlIgnore] public ItemsChoiceType[] ItemsElementName { get; set; }

        public static string[] Documents =
        {
            "<schemaRoot xmlns='urn:xsd'><items><item size='1'>t<b>u</b>v</item></items><number xmlns=''>1</number>"
                + "<a/><b>2001-01-02</b><c>1</c></schemaRoot>",
        };
    }

    [XmlType(AnonymousType = true, Namespace = "urn:xsd")]
    public class schemaItem
    {
        [XmlAttribute] public byte size { get; set; }
        [XmlText, XmlAnyElement] public XmlNode[] Any { get; set; }
    }

    [XmlType(Namespace = "urn:xsd", IncludeInSchema = false)]
    public enum ItemsChoiceType { a, b, [XmlEnum("##any:")] Item }
}
