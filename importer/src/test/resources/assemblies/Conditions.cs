using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml.Serialization;
using Microsoft.VisualBasic;
using Microsoft.VisualBasic.CompilerServices;

namespace Microsoft.VisualBasic
{
    static class Strings
    {
        public static int Len(string text) => (text ?? "").Length;
    }

    namespace CompilerServices
    {
        static class Operators
        {
            public static int CompareString(string left, string right, bool asText) => string.CompareOrdinal(left ?? "", right ?? "");
        }
    }
}

namespace Conditions
{
    public enum Grade { Unset, Fine, Good, Best }

    [Flags]
    public enum Rights { None = 0, Read = 1, Write = 2, All = 3, Share = 8 }

    public struct Size { public int Count; }

    [XmlInclude(typeof(Special))]
    public class Inner
    {
        public int Count;
        public string Text { get; set; }
    }

    public class Special : Inner { public bool Flag; }

    public class Inputs
    {
        public bool Flag;
        public bool? Sure;
        public char Letter;
        public byte Small;
        public int Count { get; set; }
        public int? Maybe, Perhaps;
        public uint Unsigned;
        public long Big;
        public ulong Huge;
        public float Single;
        public double Ratio;
        public decimal Price;
        public decimal? Discount;
        public string Text { get; set; }
        public string Other;
        public Grade Grade, Second;
        public Grade? Third;
        public Rights Rights;
        public List<int> Items;
        public string[] Array;
        public byte[] Data;
        public DateTime When;
        public Guid Id;
        public Inner Inner;
        public Size Size;
        public object Anything;
    }

    /// <summary>Each attribute is in the XML just when its condition holds.</summary>
    public class TestsRoot : Inputs
    {
        static readonly int Limit = 2;

        static bool IsWorthIt(int count) => count > 1;
        bool HasText => Text != null;

        [XmlAttribute] public bool T0; public bool ShouldSerializeT0() => Count > 0;
        [XmlAttribute] public bool T1; public bool ShouldSerializeT1() => Count != 0 && Count < 5;
        [XmlAttribute] public bool T2; public bool ShouldSerializeT2() => Count == 1 || Count == 2 || Count == 3;
        [XmlAttribute] public bool T3; public bool ShouldSerializeT3() => !(Count >= 2 && Count <= 5);
        [XmlAttribute] public bool T4; public bool ShouldSerializeT4() => (uint) (Count - 2) <= 3;
        [XmlAttribute] public bool T5; public bool ShouldSerializeT5() => (uint) Count < 3;
        [XmlAttribute] public bool T6; public bool ShouldSerializeT6() => Count % 2 == 0;
        [XmlAttribute] public bool T7; public bool ShouldSerializeT7() => (Count & 1) != 0 && Count + 1 > Big;
        [XmlAttribute] public bool T8; public bool ShouldSerializeT8() => Math.Abs(Count) == 1;
        [XmlAttribute] public bool T9; public bool ShouldSerializeT9() => Count / 2.0 > 1;
        [XmlAttribute] public bool T10; public bool ShouldSerializeT10() => Big > int.MaxValue;
        [XmlAttribute] public bool T11; public bool ShouldSerializeT11() => Unsigned > 5;
        [XmlAttribute] public bool T12; public bool ShouldSerializeT12() => Unsigned == 4000000000;
        [XmlAttribute] public bool T13; public bool ShouldSerializeT13() => Huge > 5;
        [XmlAttribute] public bool T14; public bool ShouldSerializeT14() => Huge != 0;
        [XmlAttribute] public bool T15; public bool ShouldSerializeT15() => Small >= 200;
        [XmlAttribute] public bool T16; public bool ShouldSerializeT16() => Letter == 'a' || (Letter >= '0' && Letter <= '9');
        [XmlAttribute] public bool T17; public bool ShouldSerializeT17() => Ratio > 0.5;
        [XmlAttribute] public bool T18; public bool ShouldSerializeT18() => !(Ratio > 0.5);
        [XmlAttribute] public bool T19; public bool ShouldSerializeT19() => Ratio <= 0.5;
        [XmlAttribute] public bool T20; public bool ShouldSerializeT20() => Ratio >= 0.5 ? Flag : !Flag;
        [XmlAttribute] public bool T21; public bool ShouldSerializeT21() => !double.IsNaN(Ratio) && Ratio != 0;
        [XmlAttribute] public bool T22; public bool ShouldSerializeT22() => Single > 0.1f;
        [XmlAttribute] public bool T23; public bool ShouldSerializeT23() => Price > 0;
        [XmlAttribute] public bool T24; public bool ShouldSerializeT24() => Price != 1.5m;
        [XmlAttribute] public bool T25; public bool ShouldSerializeT25() => Price == decimal.Zero || Price >= Count;
        [XmlAttribute] public bool T26; public bool ShouldSerializeT26() => Flag;
        [XmlAttribute] public bool T27; public bool ShouldSerializeT27() => !Flag && Text != null;
        [XmlAttribute] public bool T28; public bool ShouldSerializeT28() => Flag == (Count > 0);
        [XmlAttribute] public bool T29; public bool ShouldSerializeT29() => Flag ^ Maybe.HasValue;
        [XmlAttribute] public bool T30; public bool ShouldSerializeT30() => Flag & Count > 0 | Big > 0;
        [XmlAttribute] public bool T31; public bool ShouldSerializeT31() => (Flag || Count > 1) && (Text == null || Ratio > 0) && (Price > 0 || Big > 0);
        [XmlAttribute] public bool T32; public bool ShouldSerializeT32() => (Flag && Count > 1) || (Text == null && Ratio > 0) || Price < 0;
        [XmlAttribute] public bool T33; public bool ShouldSerializeT33() => !string.IsNullOrEmpty(Text);
        [XmlAttribute] public bool T34; public bool ShouldSerializeT34() => !string.IsNullOrWhiteSpace(Text);
        [XmlAttribute] public bool T35; public bool ShouldSerializeT35() => Text != "empty" && Text != string.Empty;
        [XmlAttribute] public bool T36; public bool ShouldSerializeT36() => Text == Other;
        [XmlAttribute] public bool T37; public bool ShouldSerializeT37() => Text != null && Text.Length > 1;
        [XmlAttribute] public bool T38; public bool ShouldSerializeT38() => Text != null && Text.Trim().Length != 0;
        [XmlAttribute] public bool T39; public bool ShouldSerializeT39() => Text != null && (Text.StartsWith("a ") || Text.EndsWith("y") || Text.Contains("A"));
        [XmlAttribute] public bool T40; public bool ShouldSerializeT40() => string.Equals(Text, "a", StringComparison.OrdinalIgnoreCase);
        [XmlAttribute] public bool T41; public bool ShouldSerializeT41() => "a".Equals(Text);
        [XmlAttribute] public bool T42; public bool ShouldSerializeT42() => Text?.Length > 0;
        [XmlAttribute] public bool T43; public bool ShouldSerializeT43() => Maybe.HasValue;
        [XmlAttribute] public bool T44; public bool ShouldSerializeT44() => Maybe == null;
        [XmlAttribute] public bool T45; public bool ShouldSerializeT45() => Maybe > 1;
        [XmlAttribute] public bool T46; public bool ShouldSerializeT46() => !(Maybe > 1);
        [XmlAttribute] public bool T47; public bool ShouldSerializeT47() => Maybe == 0;
        [XmlAttribute] public bool T48; public bool ShouldSerializeT48() => Maybe != 5;
        [XmlAttribute] public bool T49; public bool ShouldSerializeT49() => Maybe == Perhaps;
        [XmlAttribute] public bool T50; public bool ShouldSerializeT50() => Maybe.HasValue && Maybe.Value < 3;
        [XmlAttribute] public bool T51; public bool ShouldSerializeT51() => Maybe.GetValueOrDefault() == 0;
        [XmlAttribute] public bool T52; public bool ShouldSerializeT52() => (Maybe ?? 6) > 5;
        [XmlAttribute] public bool T53; public bool ShouldSerializeT53() => Maybe.GetValueOrDefault(2) == 2;
        [XmlAttribute] public bool T54; public bool ShouldSerializeT54() => Sure == true;
        [XmlAttribute] public bool T55; public bool ShouldSerializeT55() => Sure != false;
        [XmlAttribute] public bool T56; public bool ShouldSerializeT56() => Sure ?? Flag;
        [XmlAttribute] public bool T57; public bool ShouldSerializeT57() => Discount > 0;
        [XmlAttribute] public bool T58; public bool ShouldSerializeT58() => Discount.HasValue && Discount != 1.5m;
        [XmlAttribute] public bool T59; public bool ShouldSerializeT59() => Grade != Grade.Unset;
        [XmlAttribute] public bool T60; public bool ShouldSerializeT60() => Grade == Grade.Fine || Grade == Grade.Best;
        [XmlAttribute] public bool T61; public bool ShouldSerializeT61() => Grade > Grade.Fine;
        [XmlAttribute] public bool T62; public bool ShouldSerializeT62() => Grade != default(Grade) && Grade != Second;
        [XmlAttribute] public bool T63; public bool ShouldSerializeT63() => (int) Grade % 2 == 1;
        [XmlAttribute] public bool T64; public bool ShouldSerializeT64() => Third == Grade.Best;
        [XmlAttribute] public bool T65; public bool ShouldSerializeT65() => Third != Grade.Unset;
        [XmlAttribute] public bool T66; public bool ShouldSerializeT66() => Third.GetValueOrDefault() == Grade.Unset;
        [XmlAttribute] public bool T67; public bool ShouldSerializeT67() => Rights != Rights.None;
        [XmlAttribute] public bool T68; public bool ShouldSerializeT68() => (Rights & Rights.Read) != 0;
        [XmlAttribute] public bool T69; public bool ShouldSerializeT69() => (Rights & Rights.All) == Rights.All;
        [XmlAttribute] public bool T70; public bool ShouldSerializeT70() => (Rights & Rights.All) == 0;
        [XmlAttribute] public bool T71; public bool ShouldSerializeT71() => Rights.HasFlag(Rights.Share);
        [XmlAttribute] public bool T72; public bool ShouldSerializeT72() => Rights == Rights.Write;
        [XmlAttribute] public bool T73; public bool ShouldSerializeT73() => Items != null && Items.Count > 0;
        [XmlAttribute] public bool T74; public bool ShouldSerializeT74() => Items?.Count > 1;
        [XmlAttribute] public bool T75; public bool ShouldSerializeT75() => Items != null && Items.Any();
        [XmlAttribute] public bool T76; public bool ShouldSerializeT76() => (Items?.Count ?? 0) == 0;
        [XmlAttribute] public bool T77; public bool ShouldSerializeT77() => Items != null && Items.Contains(5);
        [XmlAttribute] public bool T78; public bool ShouldSerializeT78() => Array != null && Array.Length > 0;
        [XmlAttribute] public bool T79; public bool ShouldSerializeT79() => Array?.Any() == true;
        [XmlAttribute] public bool T80; public bool ShouldSerializeT80() => Array != null && Array.Count() == 2;
        [XmlAttribute] public bool T81; public bool ShouldSerializeT81() => Data != null && Data.Length != 0;
        [XmlAttribute] public bool T82; public bool ShouldSerializeT82() => When != DateTime.MinValue;
        [XmlAttribute] public bool T83; public bool ShouldSerializeT83() => When != default(DateTime) && When < new DateTime(2000, 1, 1);
        [XmlAttribute] public bool T84; public bool ShouldSerializeT84() => Id != Guid.Empty;
        [XmlAttribute] public bool T85; public bool ShouldSerializeT85() => !Id.Equals(Guid.Empty) || Count.Equals(5);
        [XmlAttribute] public bool T86; public bool ShouldSerializeT86() => Inner != null && Inner.Count > 1;
        [XmlAttribute] public bool T87; public bool ShouldSerializeT87() => Inner?.Text != null;
        [XmlAttribute] public bool T88; public bool ShouldSerializeT88() => Inner is Special;
        [XmlAttribute] public bool T89; public bool ShouldSerializeT89() => Inner is Special && ((Special) Inner).Flag;
        [XmlAttribute] public bool T90; public bool ShouldSerializeT90() => Anything is string;
        [XmlAttribute] public bool T91; public bool ShouldSerializeT91() => Size.Count > 0;
        [XmlAttribute] public bool T92; public bool ShouldSerializeT92() => Count > Limit;
        [XmlAttribute] public bool T93; public bool ShouldSerializeT93() => IsWorthIt(Count) && HasText;
        [XmlAttribute] public bool T94; public bool ShouldSerializeT94() => false;
    }

    public class StatementsRoot
    {
        int? age;
        List<int> lazy;

        public int Count;
        public Grade Grade;

        public int Switched;
        public bool ShouldSerializeSwitched()
        {
            switch (Grade)
            {
                case Grade.Unset: return false;
                case Grade.Fine: return Count > 1;
                case Grade.Good: return Count < 1;
                default: return true;
            }
        }

        public int Early;
        public bool ShouldSerializeEarly()
        {
            if (Count < 0) return false;
            var large = Count > 2;
            if (large) return Grade != Grade.Best;
            return ShouldSerializeSwitched();
        }

        public int? Age { get { return age; } set { age = value; } }
        [XmlIgnore] public bool AgeSpecified { get { return age != null; } set { } }

        public List<int> Lazy { get { return lazy ?? (lazy = new List<int>()); } }
        public bool LazySpecified => lazy != null && lazy.Count > 0;

        [XmlAttribute] public int @default;
        [XmlIgnore] public bool defaultSpecified;

        public Animal Pet;

        // As Visual Basic compares strings.
        public string Text;
        public int NotEmpty, Equal, Long;
        public bool ShouldSerializeNotEmpty() => Operators.CompareString(Text, "", false) != 0;
        public bool ShouldSerializeEqual() => Operators.CompareString(Text, "a", false) == 0;
        public bool ShouldSerializeLong() => Strings.Len(Text) > 1;
    }

    [XmlInclude(typeof(Cat))]
    public class Animal
    {
        public int Legs;
        public virtual bool ShouldSerializeLegs() => Legs > 0;
    }

    public class Cat : Animal
    {
        public override bool ShouldSerializeLegs() => base.ShouldSerializeLegs() && Legs != 5;
    }
}
