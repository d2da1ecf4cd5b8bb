namespace Precompile;

/// <summary>The assemblies that running a lesson or reading a file spends its start in.</summary>
internal static class Assemblies
{
    /// <summary>The C# compiler, in which a kernel spends most of its time.</summary>
    public static string[] Roslyn { get; } = ["Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp"];

    public static string[] All { get; } =
    [
        .. Roslyn,
        "Microsoft.DotNet.Interactive",
        "Microsoft.DotNet.Interactive.Formatting",
        "Deedle",
        "DynamicObj",
        "FSharp.Core",
        "Giraffe.ViewEngine",
        "Markdig",
        "MathNet.Numerics",
        "Newtonsoft.Json",
        "Plotly.NET",
        "System.CommandLine",
        "Tomlyn",
        "fincourse",
        "FinCourse.Capture",
        "FinCourse.Core",
        "FinCourse.Course",
        "FinCourse.Data",
        "FinCourse.Exercises",
        "FinCourse.Grading",
        "FinCourse.Kernel",
        "FinCourse.Notebook",
    ];
}
