using System;
using System.Collections.Generic;
using System.Xml.Serialization;

public static class Roots
{
    public enum Light { Red, Green }

    public class Note { public string Text; }

    [XmlRoot(IsNullable = false)]
    public class NeverNil { public string Text; }

    [XmlRoot("Memo", Namespace = "urn:memo")]
    public class Memo { public string Text; }

    public static Fixture NullObject() => Fixture.Of<Note>(null);

    public static Fixture NullString() => Fixture.Of<string>(null);

    public static Fixture NullList() => Fixture.Of<List<Note>>(null);

    public static Fixture NullInteger() => Fixture.Of<int?>(null);

    public static Fixture NullableInteger() => Fixture.Of<int?>(42);

    public static Fixture EmptyObject() => Fixture.Of(new NeverNil());

    public static Fixture Number() => Fixture.Of(42);

    public static Fixture Text() => Fixture.Of("a < b");

    public static Fixture Identifier() => Fixture.Of(new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"));

    public static Fixture Bytes() => Fixture.Of(new byte[] { 1, 2, 255 });

    public static Fixture Constant() => Fixture.Of(Light.Green);

    public static Fixture Anything() => Fixture.Of<object>(1.5);

    public static Fixture Dom() => Fixture.Of(Fixture.Element("<a b='c' xmlns='urn:a'><d>e</d></a>"));

    public static Fixture ListOfObjects() => Fixture.Of(new List<Memo> { new Memo { Text = "a" }, null });

    public static Fixture RenamedScalar() =>
        Fixture.Of(42).With(new XmlSerializer(typeof(int), new XmlRootAttribute("Answer") { Namespace = "urn:a" }));

    public static Fixture Renamed() =>
        Fixture.Of(new Memo { Text = "a" }).With(new XmlSerializer(typeof(Memo), new XmlRootAttribute("Letter")));
}
