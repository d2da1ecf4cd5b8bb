using FinCourse.Cli;

namespace FinCourse.Testing;

/// <summary>Runs the command line in this process and keeps what it printed.</summary>
internal sealed record Tool(int ExitCode, string Output, string Error)
{
    public static async Task<Tool> Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        int code = await CommandLine.RunAsync(args, output, error);
        return new Tool(code, output.ToString(), error.ToString());
    }
}
