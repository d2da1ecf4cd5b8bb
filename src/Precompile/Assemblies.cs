namespace Precompile;

/// <summary>The assemblies that running a lesson or reading a file spends its start in.</summary>
internal static class Assemblies
{
    public static string[] Libraries { get; } =
    [
        "Microsoft.CodeAnalysis",
        "Microsoft.CodeAnalysis.CSharp",
        "Microsoft.DotNet.Interactive",
        "Microsoft.DotNet.Interactive.Formatting",
        "Deedle",
        "FSharp.Core",
        "Markdig",
        "MathNet.Numerics",
        "Newtonsoft.Json",
        "Plotly.NET",
        "System.CommandLine",
        "Tomlyn",
    ];

    public static string[] Own { get; } =
    [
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
