using System;
using System.Collections;
using System.Collections.Generic;
using System.Xml.Serialization;

public static class Polymorphism
{
    [XmlInclude(typeof(Manager)), XmlType(Namespace = "urn:staff")]
    public class Employee { public string Name = "Ann"; }

    public class Manager : Employee { public int Level = 2; }

    [XmlType("Temp", Namespace = "urn:agency")]
    public class Contractor : Employee { public string Agency = "Acme"; }

    public static Fixture IncludesAndExtraTypes() =>
        Fixture.Of(new[] { new Employee(), new Manager(), new Contractor() })
            .With(new XmlSerializer(typeof(Employee[]), new[] { typeof(Contractor) }));

    public static Fixture SubtypeAsRoot() => Fixture.Of<Employee>(new Manager());

    public class Tokens
    {
        [XmlElement(typeof(string)), XmlElement(typeof(int))] public object[] Flat = { "a", 1 };
        [XmlArrayItem("Boss", typeof(Manager)), XmlArrayItem(typeof(Employee))]
        public Employee[] Staff = { new Employee(), new Manager() };
    }

    public static Fixture ElementsByType() => Fixture.Of(new Tokens());

    public enum Way { Phone, Fax, Extension }

    public class Contact
    {
        [XmlChoiceIdentifier("Kind"), XmlElement("Phone"), XmlElement("Fax")] public string Number = "1";
        [XmlIgnore] public Way Kind = Way.Fax;
    }

    public static Fixture Choice() => Fixture.Of(new Contact());

    public class Contacts
    {
        [XmlChoiceIdentifier("Kinds")]
        [XmlElement("Phone", typeof(string)), XmlElement("Fax", typeof(string)), XmlElement("Extension", typeof(int))]
        public object[] Numbers = { "1", 2, "3" };
        [XmlIgnore] public Way[] Kinds = { Way.Fax, Way.Extension, Way.Phone };
    }

    public static Fixture Choices() => Fixture.Of(new Contacts());

    [XmlInclude(typeof(Employee)), XmlInclude(typeof(Way))]
    public class Anything { public ArrayList Values; }

    public static Fixture ObjectMembers() => Fixture.Of(new Anything { Values = new ArrayList {
        "a", 1, 2L, true, 1.50m, 'x', Guid.Empty, new DateTime(2026, 3, 14, 0, 0, 0, DateTimeKind.Utc),
        new DateTime(2026, 3, 14, 0, 0, 0, DateTimeKind.Local), new byte[] { 1 }, Way.Fax, new Manager(), null } });

    public class Slots
    {
        public object First = new List<string> { "a" };
        public object Second = new[] { 1, 2 };
        public object Third = new List<Employee> { new Manager() };
    }

    public static Fixture ListsInObjectMembers() => Fixture.Of(new Slots())
        .With(new XmlSerializer(typeof(Slots), new[] { typeof(List<string>), typeof(int[]), typeof(List<Employee>) }));

    public class Box<T> { public T Content; }

    public class Pair<A, B>
    {
        public A Left;
        public B Right;
    }

    public static Fixture Generic() => Fixture.Of(new[] { new Box<int> { Content = 1 } });

    public static Fixture GenericOfGeneric() => Fixture.Of(new Pair<long, Box<List<string>>> {
        Left = 1, Right = new Box<List<string>> { Content = new List<string> { "a" } } });
}
