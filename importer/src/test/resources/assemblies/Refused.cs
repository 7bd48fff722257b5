using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Xml.Serialization;

// Each line has a class that .NET refuses, and then words that the importer's reason must have.
namespace Refused
{
    public class WithDictionary { public Dictionary<string, int> A; } // WithDictionary.A: System.Collections.Generic.Dictionary<string,int> implements IDictionary
    public class WithReadOnlyDictionary { public Hashtable A { get; } } // implements IDictionary
    public class OwnDictionary : Dictionary<int, int> { } // implements IDictionary
    public class WithInterface { public IList<int> A; } // is an interface
    public class WithInterfaceItems { public List<IComparable> A; } // System.IComparable is an interface
    public class NoConstructor { public NoConstructor(int a) { } } // has no parameterless constructor
    public class WithUri { public Uri A; } // System.Uri has no parameterless constructor
    public class Deep { public Deeper[] A; } // Deeper.B: Refused.NoConstructor has no parameterless constructor
    public class Deeper { public NoConstructor B; } // has no parameterless constructor
    [XmlInclude(typeof(NoConstructor))] public class BadInclude { } // [XmlInclude]
    public static class Static { } // is a static class
    public class PrivateSetter { public int A { get; private set; } } // has no public setter
    public class TwoDimensions { public int[,] A; } // more than one dimension
    public class WithPointer { public IntPtr A; } // is not supported
    public class WithQueue { public Queue<int> A; } // indexer
    public class WithSortedSet { public SortedSet<int> A; } // indexer
    public class WithReadOnlyCollection { public ReadOnlyCollection<int> A { get; } } // Add
    public class NoAdd : IEnumerable { public IEnumerator GetEnumerator() => null; } // does not implement Add(object)
    public class Failure : Exception { } // IDictionary
    public class ComplexAttribute { [XmlAttribute] public Fine A; } // cannot encode the complex type Refused.Fine
    public class NullableAttribute { [XmlAttribute] public int? A; } // cannot encode the complex type int?
    public class ComplexText { [XmlText] public Fine A; } // cannot encode the complex type
    public class TextList { [XmlText] public int[] A; } // needs strings
    public class TwoTexts { [XmlText] public string A; [XmlText] public string B; } // more than one [XmlText]
    public class NumberBesideElement { [XmlText] public int A; public int B; } // [XmlText] needs a string
    public class MoreThanSimple : Simple { public int B; } // simple content
    public class Conflict { [XmlArray, XmlElement] public int[] A; } // cannot be used in conjunction with
    public class ArrayOnScalar { [XmlArray] public string A; } // need an array or a collection
    public class NullableInt { [XmlElement(IsNullable = true)] public int A; } // IsNullable may not be true
    public class UnnullableNullable { [XmlElement(IsNullable = false)] public int? A; } // IsNullable may not be false
    public class WrongDataType { [XmlElement(DataType = "date")] public string A; } // invalid DataType
    public class TypedPrimitive { [XmlElement(typeof(long))] public int A; } // may not be specified for a primitive
    public class Ambiguous { [XmlElement("B"), XmlElement("C")] public string A; } // needs [XmlChoiceIdentifier]
    public class NoIdentifier { [XmlChoiceIdentifier("X"), XmlElement("B"), XmlElement("C")] public string A; } // X, is missing
    public class NoConstant { [XmlChoiceIdentifier("X"), XmlElement("B"), XmlElement("C")] public string A; [XmlIgnore] public OnlyB X; } // missing a value for the element C
    public class SameElement { public int A; [XmlElement("A")] public int B; } // element A is already present
    public class SameAttribute { [XmlAttribute] public int A; [XmlAttribute("A")] public int B; } // attribute A is already present
    public class SameOrder { [XmlElement(Order = 1)] public int A; [XmlElement(Order = 1)] public int B; } // is not unique
    public class SomeOrder { [XmlElement(Order = 1)] public int A; public int B; } // needs one too
    public class OtherType : Fine { public new string A; } // has a different type
    public class OtherAttributes : Fine { [XmlAttribute] public new int A; } // different custom attributes
    public class BadFlag { public int A; public int ASpecified; } // ASpecified is not a bool
    public class Twins { public Fine A; public Other.Fine B; } // both use the XML type name Fine

    public class Fine { public int A; }
    public class Simple { [XmlText] public int A; }
    public enum OnlyB { B }
    public class TwinsApart { public Fine A; [XmlElement(Namespace = "urn:other")] public Other.Fine B; }
    public class ReadOnlyOddities { public Uri A { get; } public IList<int> B { get; } [XmlIgnore] public Hashtable C; }
    public abstract class AbstractWithPrivateSetter { public int A { get; private set; } }
}

namespace Refused.Other
{
    public class Fine { public int B; }
}
