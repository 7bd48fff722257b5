using System;
using System.Collections.Generic;
using System.Xml.Serialization;

public static class Lists
{
    public class Tag { [XmlAttribute] public string Name; }

    public class Shapes
    {
        [XmlElement("Line")] public List<string> Flat;
        public Tag[] Wrapped = { new Tag { Name = "t" } };
        public List<int> Empty = new List<int>();
        [XmlArray(Namespace = "urn:outer"), XmlArrayItem("N", Namespace = "urn:inner")] public long[] Foreign = { 1 };
    }

    public static Fixture FlatAndWrapped() => Fixture.Of(new Shapes { Flat = new List<string> { "a", "b" } });

    public class Grids
    {
        public int[][] Jagged = { new[] { 1, 2 }, new int[0], null };
        [XmlArrayItem("Row"), XmlArrayItem("Cell", NestingLevel = 1)] public string[][] Nested;
    }

    public static Fixture NestedAndJagged() => Fixture.Of(new Grids { Nested = new[] { new[] { "a" } } });

    public class Tags : List<Tag> { public string NotWritten = "x"; }

    [XmlRoot("Crew", Namespace = "urn:crew"), XmlType("Names")]
    public class Crew : List<string> { }

    public class Holder
    {
        public Tags Tags;
        [XmlElement("Member")] public Crew Flat;
        public List<Crew> Crews;
    }

    public static Fixture SubclassAsMember() => Fixture.Of(new Holder {
        Tags = new Tags { new Tag { Name = "a" } },
        Flat = new Crew { "Ann" },
        Crews = new List<Crew> { new Crew { "Bob" } } });

    public static Fixture SubclassAsRoot() => Fixture.Of(new Tags { new Tag { Name = "a" } });

    public static Fixture NamedSubclassAsRoot() => Fixture.Of(new Crew { "Ann" });

    [XmlType(Namespace = "urn:bag")]
    public class Bag : List<int> { }

    public static Fixture SubclassWithATypeButNoName() => Fixture.Of(new List<Bag> { new Bag { 1 } });

    [XmlType(AnonymousType = true)]
    public class Sack : List<int> { }

    public static Fixture AnonymousSubclass() => Fixture.Of(new Sack { 1 });

    public class Words
    {
        [XmlAttribute] public int[] Sizes = { 1, 2, 3 };
        [XmlAttribute] public List<string> Names;
    }

    public static Fixture InAttributes() => Fixture.Of(new Words { Names = new List<string> { "a", "b" } });

    public class Twice
    {
        [XmlArrayItem("Word")] public string[] First = { "a" };
        public string[][] Second = { new[] { "b" } };
    }

    public static Fixture SecondListOfOneItemType() => Fixture.Of(new Twice());

    // .NET refuses a dictionary, but binds a Java map as a list of these.
    [XmlType("Item")]
    public class Entry
    {
        public string Key;
        public int Value;
    }

    public class Stock
    {
        public List<Entry> Counts;
        [XmlArrayItem("Price")] public List<Entry> Prices;
        [XmlElement("Order")] public List<Entry> Orders;
    }

    static List<Entry> Map(string key, int value) => new List<Entry> { new Entry { Key = key, Value = value } };

    public static Fixture Maps() =>
        Fixture.Of(new Stock { Counts = Map("tea", 2), Prices = Map("jam", 3), Orders = Map("oil", 4) });

    public static Fixture MapAsRoot() => Fixture.Of(Map("tea", 2));
}
