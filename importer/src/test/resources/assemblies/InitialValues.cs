using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Linq;
using System.Xml;
using System.Xml.Serialization;

namespace InitialValues
{
    public enum Fuel : byte { None, Wood, Gas = 200 }

    public enum Style { [XmlIgnore] Unset, Plain }

    [Flags]
    public enum Days : uint { Monday = 1, Tuesday = 2, [XmlIgnore] Unset = 4, Never = 0x40000000 }

    public class ScalarsRoot
    {
        const string Prefix = "pre";
        static readonly string Suffix = Prefix + "-" + Defaults.Word;

        public bool Yes = true;
        public char Quote = '\'', Dollar = '$', Wide = 'é';
        public sbyte Tiny = -128;
        public byte Small = 255;
        public short Short = short.MinValue;
        public ushort Port = 65535;
        public int Least = int.MinValue, Sum = Defaults.Number * 2 + 1;
        public uint Most = uint.MaxValue;
        public long Long = -5000000000, Five = 5;
        public ulong Huge = ulong.MaxValue, Large = 4000000000;
        public float Tenth = 0.1f, Endless = float.NegativeInfinity;
        public double Third = 1.0 / 3, NotANumber = double.NaN, Widened = Defaults.Number;
        public decimal Price = 12.50m, Whole = 7, Negative = -0.001m, Max = decimal.MaxValue, One = decimal.One;
        public decimal Big = 12345678901234m, Converted = Defaults.Number, FromDouble = new decimal(1.25);
        public string Text = "a \"quoted\" \\u0041 */ line", Empty = string.Empty, Joined = Suffix, Dashes = new string('-', 3);
        public Guid Id = new Guid("0F8FAD5B-D9CB-469F-A165-70867728950E"), None = Guid.Empty;
        public Guid Parts = new Guid(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 255), Parsed = Guid.Parse("{0f8fad5b-d9cb-469f-a165-70867728950e}");
        public DateTime Day = new DateTime(2001, 2, 3), Last = DateTime.MaxValue, Ticks = new DateTime(630000000000000001);
        public DateTime Utc = new DateTime(1970, 1, 1, 2, 3, 4, 5, DateTimeKind.Utc);
        public DateTime Later = new DateTime(2000, 1, 31).AddMonths(1).AddDays(1.5).Add(TimeSpan.FromMinutes(90));
        public DateTime Kind = DateTime.SpecifyKind(new DateTime(2000, 1, 1) + new TimeSpan(1, 2, 3, 4), DateTimeKind.Utc);
        [XmlAttribute] public XmlQualifiedName NoName = XmlQualifiedName.Empty;
        public XmlQualifiedName Name = new XmlQualifiedName("code", "urn:codes");
        public Fuel Fuel = Fuel.Gas;
        public Days Days = Days.Monday | Days.Never;
        public DayOfWeek Weekday = DayOfWeek.Friday;
        public int? Floor = -1, Nothing = null;
        public byte? Level = 3;
        public decimal? Rate = 0.20m;
        public Fuel? Spare = Fuel.Wood;
        public object Boxed = 5L, BoxedText = "x", BoxedUnsigned = (byte) 1, BoxedDecimal = 1.0m;
    }

    static class Defaults
    {
        public static readonly int Number = 20;
        public static string Word { get; } = "word";
    }

    public class ZerosRoot
    {
        public decimal Price;
        public ulong Huge;
        public char Letter;
        public Guid Id;
        public DateTime When;
        public Fuel Fuel;
        public Days Days;
        public Box Box;
    }

    public struct Point
    {
        public int X, Y;
        public Point(int x, int y) : this() { X = x; Y = y; }
    }

    public struct Box
    {
        public Point Corner;
        public decimal Weight { get; set; }
    }

    public class Till
    {
        public Till() : this("none", 1) { }
        public Till(string key, int drawers) { Key = key; Drawers = drawers; }

        public string Key { get; set; }
        public int Drawers { get; set; }
        public List<short> Coins { get; } = new List<short> { 1 };
        public Till Next;
    }

    public class Crew : Collection<string>
    {
        public Crew() { Add("captain"); }
    }

    public class Prefixed
    {
        [XmlNamespaceDeclarations] public XmlSerializerNamespaces Prefixes = new XmlSerializerNamespaces();

        public Prefixed() { Prefixes.Add("a", "urn:a"); }
    }

    public class ObjectsRoot
    {
        public Till Plain = new Till();
        public Till WithArguments = new Till("k", 2);
        public Till WithInitializer = new Till { Key = null, Coins = { 2, 5 }, Next = new Till { Drawers = 9 } };
        public Point Point = new Point(1, 2);
        public Box Box = new Box { Corner = new Point { Y = 4 }, Weight = 1.0m };
        public Point? Maybe = new Point(0, 3);
        public int[] Numbers = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 }, Zeros = new int[2], None = Array.Empty<int>();
        public uint[] Unsigned = { 1, 2, 3, 4, 4000000000 };
        public double[] Doubles = { 0.5, 1, 2, 3, 4 };
        public byte[] Data = { 0, 1, 2, 200, 255 };
        public Fuel[] Fuels = { Fuel.Gas, Fuel.None, Fuel.Wood, Fuel.Gas, Fuel.Gas };
        public decimal[] Prices = { 1.10m, 0 };
        public string[] Words = { "a", null };
        public int[][] Rows = { new[] { 1 }, new int[0] };
        public Point[] Points = { new Point(1, 1), default(Point) };
        public List<long> Longs = new List<long>(4) { 1, 2 };
        public List<string> Copied = new List<string>(new[] { "a", null }), Listed = new[] { "b" }.ToList();
        public List<string[]> OfArrays = new List<string[]> { new[] { "c" } };
        public List<Till> Tills = new List<Till> { new Till(), new Till("x", 0) };
        public ArrayList Loose = new ArrayList { 1, "two" };
        public HashSet<int> Set = new HashSet<int> { 3, 1 };
        public Crew Crew = new Crew(), Larger = new Crew { "cook" };
        public List<int> Counted = new List<int>();

        public Prefixed Prefixed = new Prefixed();

        public ObjectsRoot()
        {
            for (int i = 0; i < 3; i++) Counted.Add(i * i);
            var copy = Point;
            copy.X = 99;
            Box.Corner.X = 7;
        }

        public static string[] Documents = { };
    }

    public abstract class Vehicle
    {
        protected Vehicle(int wheels) { Wheels = wheels; }

        public int Wheels;
        public virtual string Colour { get; set; } = "grey";
        public abstract int Seats { get; set; }
        public List<string> Parts { get; } = new List<string> { "frame" };
    }

    public class Car : Vehicle
    {
        public Car() : base(4) { Reset(); Parts.Add("door"); }

        public override int Seats { get; set; } = 5;
        public string Maker = "none";

        protected virtual void Reset() { Colour = "red"; }
    }

    public class VanRoot : Car
    {
        public new string Maker = "van";

        protected override void Reset() { Colour = "white"; }
    }

    public class Branch
    {
        [XmlIgnore] public TreeRoot Tree;
        public int Length = 1;

        public Branch() { }
        public Branch(TreeRoot tree) { Tree = tree; Length = 2; }
        public bool ShouldSerializeLength() => Tree == null || Tree.Height > 0;
    }

    public class TreeRoot
    {
        public int Height = 3;
        public Branch First;

        public TreeRoot() { First = new Branch(this); }

        public static string[] Documents = { "<TreeRoot><Height>0</Height></TreeRoot>" };
    }

    public class ObservedRoot : INotifyPropertyChanged
    {
        string name = "first";
        int count;
        List<int> lazy;

        public event PropertyChangedEventHandler PropertyChanged;

        public string Name { get { return name; } set { name = value; Raise("Name"); } }
        public int Count { get { return count; } set { if (count == value) return; count = value; Raise("Count"); } }
        public List<int> Lazy { get { if (lazy == null) lazy = new List<int> { 1 }; return lazy; } set { lazy = value; } }

        public ObservedRoot() { Count = 3; }

        void Raise(string property) { PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(property)); }
    }

    public class DefaultsRoot
    {
        [DefaultValue(0)] public double Ratio;
        [DefaultValue(0.1f)] public float Tenth = 0.1f;
        [DefaultValue(200), XmlAttribute] public byte Small = 200;
        [DefaultValue(true)] public bool Yes = true;
        [DefaultValue("a")] public string Text = "a";
        [DefaultValue(null)] public string None;
        [DefaultValue(typeof(decimal), "1.5")] public decimal Price = 1.5m;
        [DefaultValue(typeof(DateTime), "1999-01-01")] public DateTime Day = new DateTime(1999, 1, 1);
        [DefaultValue(Fuel.Gas)] public Fuel Fuel = Fuel.Gas;
        [DefaultValue(typeof(Days), "Monday, Tuesday")] public Days Days = Days.Monday | Days.Tuesday;
        [DefaultValue(5)] public int? Maybe = 5;
        [DefaultValue('a')] public char Letter = 'a';
        [DefaultValue(5)] public int NotStartingAtIt;
        [DefaultValue(Style.Unset), XmlAttribute] public Style Style;
        [DefaultValue(Days.Unset), XmlAttribute] public Days Closed = Days.Unset;
    }
}
