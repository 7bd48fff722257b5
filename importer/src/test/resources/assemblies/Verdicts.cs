using System;
using System.Reflection;
using System.Xml.Serialization;

/// <summary>Prints a line for each public type of the assemblies: its name, a tab, and "accepted" or why .NET refuses it.</summary>
static class Verdicts
{
    static void Main(string[] files)
    {
        foreach (var file in files)
        {
            foreach (var type in Assembly.LoadFrom(file).GetExportedTypes())
            {
                Console.WriteLine(type.FullName + "\t" + Verdict(type));
            }
        }
    }

    static string Verdict(Type type)
    {
        try
        {
            new XmlSerializer(type);
            return "accepted";
        }
        catch (Exception e)
        {
            return e.GetBaseException().Message.Replace('\n', ' ');
        }
    }
}
