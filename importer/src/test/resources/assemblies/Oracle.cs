using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Serialization;

/// <summary>
/// For each class whose name ends in Root, makes documents, and saves each as TYPE-N.xml with what .NET writes after
/// reading it as TYPE-N.expected. The documents are an empty element, the class's own Documents, and seeded values.
/// Arguments: the assembly, the folder, and how many values.
/// </summary>
static class Oracle
{
    static readonly Random Chance = new Random(1);

    static readonly Dictionary<Type, object[]> Pools = new[]
    {
        new object[] { true, false },
        new object[] { 'a', '7', 'z' },
        new object[] { (sbyte) -1, (sbyte) 0 },
        new object[] { (byte) 0, (byte) 200 },
        new object[] { (short) 0, (short) -300 },
        new object[] { (ushort) 0, (ushort) 60000 },
        new object[] { -1, 0, 1, 2, 3, 5, 6, 1000 },
        new object[] { 0u, 5u, 4000000000u },
        new object[] { 0L, 5L, 5000000000L },
        new object[] { 0ul, 5ul, ulong.MaxValue },
        new object[] { 0f, 0.1f, 2.5f },
        new object[] { 0d, 0.5, 0.75, -2d, double.NaN },
        new object[] { 0m, 0.00m, 1.5m, 1.50m, -3m },
        new object[] { Guid.Empty, new Guid("0f8fad5b-d9cb-469f-a165-70867728950e") },
        new object[] { DateTime.MinValue, new DateTime(1999, 1, 1), new DateTime(2026, 3, 4, 5, 6, 7, DateTimeKind.Utc) },
        new object[] { "", "a", "A", "empty", "a & longer one" },
        new object[] { new byte[0], new byte[] { 1, 200 } },
    }.ToDictionary(pool => pool[0].GetType());

    static void Main(string[] args)
    {
        foreach (var type in Assembly.LoadFrom(args[0]).GetExportedTypes().Where(type => type.Name.EndsWith("Root")))
        {
            var serializer = new XmlSerializer(type);
            var blank = new XmlDocument();
            blank.LoadXml(Write(serializer, Activator.CreateInstance(type, true)));
            var documents = new List<string>
            {
                "<" + blank.DocumentElement.LocalName + " xmlns='" + blank.DocumentElement.NamespaceURI + "'/>"
            };
            var given = type.GetField("Documents");
            documents.AddRange(given != null
                ? (string[]) given.GetValue(null)
                : Enumerable.Range(0, int.Parse(args[2])).Select(n => Write(serializer, Draw(type, 0))));
            for (int n = 0; n < documents.Count; n++)
            {
                var stem = Path.Combine(args[1], type.FullName + "-" + n);
                var bytes = Encoding.UTF8.GetBytes(documents[n]);
                File.WriteAllBytes(stem + ".xml", bytes);
                File.WriteAllText(stem + ".expected", Write(serializer, serializer.Deserialize(new MemoryStream(bytes))));
            }
        }
    }

    static string Write(XmlSerializer serializer, object value)
    {
        var text = new Utf8Writer();
        serializer.Serialize(text, value);
        // Mono declares these two in the reverse of .NET Framework's order.
        return Regex.Replace(text.ToString(), "(xmlns:xsd=\"[^\"]*\") (xmlns:xsi=\"[^\"]*\")", "$2 $1");
    }

    static object Draw(Type type, int depth)
    {
        var content = Nullable.GetUnderlyingType(type);
        if (depth > 0 && (content != null || !type.IsValueType) && (depth > 4 || Chance.Next(4) == 0)) return null;
        type = content ?? type;
        if (Pools.ContainsKey(type)) return Pick(Pools[type]);
        if (type.IsEnum) return DrawEnum(type);
        if (type == typeof(object)) return Pick(new object[] { 5, "text", 7u, 1.5m });
        if (type.IsArray)
        {
            var array = Array.CreateInstance(type.GetElementType(), Chance.Next(3));
            for (int i = 0; i < array.Length; i++) array.SetValue(Draw(type.GetElementType(), depth + 1), i);
            return array;
        }
        var kinds = type.GetCustomAttributes<XmlIncludeAttribute>(false).Select(include => include.Type)
            .Concat(new[] { type }).Where(kind => !kind.IsAbstract && type.IsAssignableFrom(kind));
        return Fill(Activator.CreateInstance((Type) Pick(kinds.ToArray()), true), depth);
    }

    static object DrawEnum(Type type)
    {
        var numbers = type.GetFields().Where(field => field.IsLiteral && !IsLeftOut(field))
            .Select(field => (object) Convert.ToInt64(field.GetValue(null))).ToArray();
        long number = (long) Pick(numbers);
        return Enum.ToObject(type, type.IsDefined(typeof(FlagsAttribute)) ? number | (long) Pick(numbers) : number);
    }

    static object Fill(object value, int depth)
    {
        if (value is IEnumerable)
        {
            var add = value.GetType().GetMethod("Add");
            for (int left = Chance.Next(3); left > 0; left--)
            {
                var item = Draw(add.GetParameters()[0].ParameterType, depth + 1);
                if (item != null) add.Invoke(value, new[] { item });
            }
            return value;
        }
        foreach (var field in value.GetType().GetFields().Where(field => !field.IsStatic && !field.IsInitOnly))
        {
            field.SetValue(value, Draw(field.FieldType, depth + 1));
        }
        foreach (var property in value.GetType().GetProperties().Where(property => !IsLeftOut(property)))
        {
            if (property.CanWrite) property.SetValue(value, Draw(property.PropertyType, depth + 1));
            else if (property.GetValue(value) is IList && !(property.GetValue(value) is Array)) Fill(property.GetValue(value), depth + 1);
        }
        return value;
    }

    static bool IsLeftOut(MemberInfo member) => member.IsDefined(typeof(XmlIgnoreAttribute)) || member.IsDefined(typeof(ObsoleteAttribute));

    static object Pick(object[] pool) => pool[Chance.Next(pool.Length)];

    class Utf8Writer : StringWriter
    {
        public override Encoding Encoding => Encoding.UTF8;
    }
}
