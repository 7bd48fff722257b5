using System;
using System.Reflection;

/// <summary>Prints the name of each public type of an assembly.</summary>
static class PublicTypes
{
    static void Main(string[] args)
    {
        foreach (var type in Assembly.LoadFrom(args[0]).GetExportedTypes())
        {
            Console.WriteLine(type.FullName);
        }
    }
}
