using System;
using System.Collections.Generic;
using System.ComponentModel;
using System.Xml.Serialization;

public static class Basics
{
    public enum Size { Small, [XmlEnum("x-large")] ExtraLarge, [XmlIgnore] Unused }

    [XmlRoot("MyShop", Namespace = "urn:shop")]
    public class Shop
    {
        [XmlAttribute("id")] public int Number;
        [XmlAttribute] public Size Size;
        [XmlElement("Title")] public string Name;
        [XmlIgnore] public string Secret;
        [XmlArray("Shelves"), XmlArrayItem("Shelf")] public string[] Places;
        public string Empty;
        public string Absent;
    }

    public static Fixture Annotations() => Fixture.Of(new Shop {
        Number = 7, Size = Size.ExtraLarge, Name = "Tea & <Cakes> \"é€😀\"", Places = new[] { "top" }, Empty = "" });

    public class Animal
    {
        public string Owner { get; set; }
        public int Legs;
    }

    public class Dog : Animal
    {
        readonly List<string> tricks = new List<string>();
        public static int Count = 3;
        public string Breed { get; set; }
        public List<string> Tricks { get { return tricks; } }
        public bool Good { get; set; }
        public string Summary { get { return "read-only"; } }
        public string Name;
    }

    public static Fixture FieldsThenPropertiesBaseFirst() => Fixture.Of(
        new Dog { Owner = "Ann", Legs = 4, Breed = "Collie", Tricks = { "sit" }, Good = true, Name = "Rex" });

    public class Steps
    {
        [XmlElement("Step", Order = 3)] public string Last;
        [XmlElement("Step", Order = 1)] public string First;
        [XmlArray(Order = 2)] public int[] Between;
    }

    public static Fixture Order() => Fixture.Of(new Steps { Last = "z", First = "a", Between = new[] { 1 } });

    public class Gaps
    {
        public int? Number;
        public int? Present;
        [XmlElement(IsNullable = true)] public string Text;
        [XmlElement(IsNullable = true)] public Animal Pet;
        [XmlArray(IsNullable = true)] public string[] Missing;
        public string[] Holes;
    }

    public static Fixture Nil() => Fixture.Of(new Gaps { Present = 1, Holes = new[] { "a", null } });

    [XmlType("odd type")]
    public class Odd
    {
        [XmlAttribute("1st")] public string First;
        [XmlElement("first name")] public string Name;
        [XmlElement("_x0020_")] public string LikeAnEscape;
    }

    public static Fixture EncodedNames() => Fixture.Of(new[] { new Odd { First = "a", Name = "b", LikeAnEscape = "c" } });

    public class Options
    {
        [DefaultValue(10)] public int Limit = 10;
        [DefaultValue("en"), XmlAttribute] public string Language = "en";
        [DefaultValue(Size.Small)] public Size Size = Size.Small;
        public decimal Price;
        [XmlIgnore] public bool PriceSpecified;
        public int Stock;

        public bool ShouldSerializeStock() => Stock > 0;
    }

    public static Fixture Conditions() => Fixture.Of(new[] {
        new Options(),
        new Options { Limit = 0, Language = "fr", Size = Size.ExtraLarge, PriceSpecified = true, Stock = 2 } });

    public class Limits { [DefaultValue(1)] public int? Least = 1; }

    public static Fixture DefaultOfANullable() => Fixture.Of(new Limits());

    public static Fixture Overrides()
    {
        var overrides = new XmlAttributeOverrides();
        overrides.Add(typeof(Shop), new XmlAttributes { XmlRoot = new XmlRootAttribute("Store") });
        overrides.Add(typeof(Shop), "Name", new XmlAttributes { XmlAttribute = new XmlAttributeAttribute("name") });
        overrides.Add(typeof(Shop), "Number", new XmlAttributes());
        overrides.Add(typeof(Size), "Small", new XmlAttributes { XmlEnum = new XmlEnumAttribute("s") });
        return Fixture.Of(new Shop { Number = 1, Name = "Tea" }).With(new XmlSerializer(typeof(Shop), overrides));
    }
}
