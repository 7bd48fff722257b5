using System;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Globalization;
using System.Linq;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace StandIns
{
    public class Script : IXmlSerializable
    {
        string language, code;

        public XmlSchema GetSchema() => null;
        public void ReadXml(XmlReader reader) { language = reader.GetAttribute("language"); code = reader.ReadElementContentAsString(); }
        public void WriteXml(XmlWriter writer) { writer.WriteAttributeString("language", language); writer.WriteCData(code); }
    }

    [XmlSchemaProvider("Describe")]
    public class Settings : Dictionary<string, string>, IXmlSerializable
    {
        public static XmlQualifiedName Describe(XmlSchemaSet schemas) => new XmlQualifiedName("string", XmlSchema.Namespace);
        public XmlSchema GetSchema() => null;

        public void ReadXml(XmlReader reader)
        {
            var element = (XmlElement) new XmlDocument().ReadNode(reader);
            foreach (XmlElement entry in element.ChildNodes) Add(entry.GetAttribute("key"), entry.InnerText);
        }

        public void WriteXml(XmlWriter writer)
        {
            foreach (var entry in this)
            {
                writer.WriteStartElement("s", "entry", "urn:settings");
                writer.WriteAttributeString("key", entry.Key);
                writer.WriteString(entry.Value);
                writer.WriteEndElement();
            }
        }
    }

    public class Link
    {
        [XmlText] public string Address;

        public static implicit operator Link(Version version) => version == null ? null : new Link { Address = version.ToString() };
        public static implicit operator Version(Link link) => link == null ? null : new Version(link.Address);
    }

    public class Upper : Collection<string>
    {
        protected override void InsertItem(int index, string item) { base.InsertItem(index, item.ToUpperInvariant()); }
    }

    public class DataRoot
    {
        int? age;

        [XmlIgnore] public DateTime? Issued { get; set; }

        [XmlElement("Issued")]
        public string IssuedText
        {
            get { return Issued?.ToString("yyyyMMdd", CultureInfo.InvariantCulture); }
            set { Issued = DateTime.ParseExact(value, "yyyyMMdd", CultureInfo.InvariantCulture); }
        }
        public bool ShouldSerializeIssuedText() => Issued.HasValue;

        [XmlAttribute] public int Age { get { return age.Value; } set { age = value; } }
        public bool AgeSpecified => age.HasValue;

        public int Odd;
        public bool ShouldSerializeOdd() => Odd.ToString().EndsWith("1");

        public List<int> Scores;
        public bool ShouldSerializeScores() => Scores != null && Scores.Any(score => score > 0);

        public Script Script;
        public Settings[] Settings;
        [XmlElement(typeof(Link))] public Version Version;
        public Upper Codes;

        [XmlIgnore] public Dictionary<string, int> Stock = new Dictionary<string, int>();
        [XmlElement("Stocked")]
        public string[] StockedNames { get { return Stock.Keys.ToArray(); } set { Stock = (value ?? new string[0]).ToDictionary(name => name, name => 0); } }
        [XmlAttribute] public string Format { get { return "2.0"; } set { } }
        [XmlAttribute] public System.IO.FileMode Mode = System.IO.FileMode.Open;
        public bool ShouldSerializeMode() => Mode != System.IO.FileMode.Open;

        public static string[] Documents =
        {
            "<DataRoot Age='0' Mode='Append'><Odd>11</Odd><Scores><int>4</int></Scores><Script language='js'><![CDATA[a < b]]></Script>"
                + "<Settings><string><s:entry key='a' xmlns:s='urn:settings'>1 &amp; 2</s:entry></string></Settings>"
                + "<Version>1.2</Version><Codes><string>A</string></Codes><Issued>20260304</Issued><Stocked>tea</Stocked></DataRoot>",
        };
    }

    public class Unclear
    {
        public string Host = Environment.MachineName;
        public List<int> Sorted = new List<int> { 2, 1 };
        public int Guarded;

        public Unclear()
        {
            Sorted.Sort();
            try { Guarded = 1; } catch (Exception) { }
        }
    }
}
