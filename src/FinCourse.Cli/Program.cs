using System.Text;
using FinCourse.Cli;

StartupProfile.Begin(args);

// The tool is its own heater watchdog, so that a copy which carries its own .NET has one too.
const string Watchdog = "heater-watchdog";
WatchdogHost.Command = [.. ToolProgram.Command, Watchdog];
if (args is [Watchdog, .. string[] watchdogArguments])
{
    return WatchdogHost.Run(watchdogArguments);
}

// A grader starts a kernel for every student, so this one command does not wait for all the others to be defined.
if (args is ["kernel", "--stdio"])
{
    KernelCommand.Serve(StdioServer.Run);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLine.RunAsync(args, Console.Out, Console.Error);
