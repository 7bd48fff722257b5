using System;
using System.Collections.Generic;
using System.IO;
using System.Xml.Serialization;

[XmlRoot("MyCity", Namespace = "abc.abc")]
public class City
{
    [XmlAttribute("CityName")] public string Name;
    [XmlAttribute("CityId")] public string Id;
    public List<Area> Areas;
}

public class Area
{
    [XmlAttribute("AreaName")] public string Name;
    [XmlElement("AreaId")] public string Id;
    [XmlElement("Street")] public List<string> Streets;
}

/// <summary>
/// Gets the city at a URL, changes it, puts it back and gets it again. What .NET writes for the city before and after
/// the change goes to before.xml and after.xml.
/// </summary>
static class CityClient
{
    static readonly XmlSerializer Cities = new XmlSerializer(typeof(City));

    static void Main(string[] args)
    {
        string url = args[0];
        City city = Get(url);
        Describe("before", city);
        File.WriteAllBytes("before.xml", Xml.Write(Cities, city));

        city.Areas[0].Streets.Add("Fish & <Chips>");
        city.Areas.Add(new Area { Name = "静安 \"Jing'an\"", Id = "JA003", Streets = new List<string> { "南京西路" } });
        byte[] changed = Xml.Write(Cities, city);
        File.WriteAllBytes("after.xml", changed);
        Xml.Client().UploadData(url, "PUT", changed);

        Describe("after", Get(url));
    }

    static City Get(string url) => (City)Xml.Read(Cities, Xml.Client().DownloadData(url));

    static void Describe(string when, City city) =>
        Console.WriteLine($"{when}: " + string.Join(", ", city.Areas.ConvertAll(a => $"{a.Id} ({a.Streets.Count})")));
}
