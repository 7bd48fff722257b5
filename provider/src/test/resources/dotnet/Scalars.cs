using System;
using System.Xml.Serialization;

// The local time zone is +05:30.
public static class Scalars
{
    public class Numbers
    {
        public bool Flag = true;
        public sbyte Tiny = sbyte.MinValue;
        public short Small = short.MinValue;
        public int Medium = int.MinValue;
        public long Large = long.MinValue;
        public byte UnsignedTiny = byte.MaxValue;
        public ushort UnsignedSmall = ushort.MaxValue;
        public uint UnsignedMedium = uint.MaxValue;
        public ulong UnsignedLarge = ulong.MaxValue;
        public char Letter = 'é';
        public decimal Money = 12.50m;
        public float[] Singles = { 0.1f, 1e10f, float.NaN };
        public double[] Doubles = { 100, 0.0001, 0.00001, 1e14, 1e15, -1.5e300, double.NegativeInfinity };
    }

    public static Fixture Numeric() => Fixture.Of(new Numbers());

    public class Moments
    {
        static readonly DateTime Morning = new DateTime(2026, 3, 14, 9, 30, 0, 120);

        public DateTime Unspecified = Morning;
        public DateTime Utc = DateTime.SpecifyKind(Morning, DateTimeKind.Utc);
        public DateTime Local = DateTime.SpecifyKind(Morning, DateTimeKind.Local);
        public DateTime Least = DateTime.MinValue;
        public DateTime Greatest = DateTime.MaxValue;
        [XmlElement(DataType = "date")] public DateTime Day = Morning.Date;
        [XmlElement(DataType = "time")] public DateTime Time = DateTime.SpecifyKind(Morning, DateTimeKind.Local);
    }

    public static Fixture Times() => Fixture.Of(new Moments());

    public class Typed
    {
        [XmlAttribute(DataType = "hexBinary")] public byte[] Hash = { 0x0A, 0xFF };
        [XmlElement(DataType = "hexBinary")] public byte[] NoHex = { };
        [XmlElement(DataType = "base64Binary")] public byte[] Data = { 1, 2, 3, 4 };
        public byte[] NoData = { };
        [XmlElement(DataType = "anyURI")] public string Link = "urn:a";
        [XmlElement(DataType = "positiveInteger")] public string Count = "12";
        [XmlElement(DataType = "duration")] public string Delay = "P1Y";
        [XmlElement(DataType = "NCName")] public string Name = "a b";
        [XmlArrayItem(DataType = "token")] public string[] Tokens = { "a b" };
    }

    public static Fixture DataTypes() => Fixture.Of(new Typed());

    [Flags]
    public enum Access { Read = 1, [XmlEnum("w")] Write = 2, Run = 4 }

    public class Rights
    {
        [XmlAttribute] public Access Owner = Access.Read | Access.Write;
        public Access Group = Access.Run;
        public Access Others;
    }

    public static Fixture Flags() => Fixture.Of(new Rights());
}
