using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace FinCourse.Kernel;

/// <summary>A kernel in a process of its own, spoken to in JSON lines.</summary>
public sealed class KernelProcess : IDisposable
{
    // What a kernel may send for one cell. It cuts output short itself, but a cell can write past it.
    private const int MostCharacters = 200_000_000;

    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan HeaterOffLimit = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan ExitLimit = TimeSpan.FromSeconds(10);

    // A wait cannot be longer than int.MaxValue milliseconds, which is about 24 days.
    private static readonly TimeSpan NoLimit = TimeSpan.FromDays(20);

    // The lines that the kernel has printed; null once it has ended.
    private readonly BlockingCollection<string?> lines = new(boundedCapacity: 64);
    private readonly Process process;
    private readonly KernelMode mode;
    private readonly KernelEvents events;
    private int cellsSent;

    private KernelProcess(Process process, KernelMode mode)
    {
        this.process = process;
        this.mode = mode;
        events = new KernelEvents(mode);
    }

    public bool IsAlive { get; private set; } = true;

    /// <param name="folder">The kernel's working folder.</param>
    /// <param name="mode">Why the notebook is being run.</param>
    /// <param name="confine">Changes the command before it starts, to put it in a sandbox.</param>
    public static KernelProcess Start(string folder, KernelMode mode, Action<ProcessStartInfo>? confine = null)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(ToolProgram.Command[0], [.. ToolProgram.Command.Skip(1), "kernel", "--stdio"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        };
        confine?.Invoke(start);

        // .NET keeps compiled code unwritable, which slows each compilation, and guards nothing in a program that runs
        // any code.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";

        // .NET recompiles busy code after a lull of 0.1 s, but a run is over before that repays. This is 1 s, in hex.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "3E8";
        start.Environment.Remove(KernelSettings.FrontEndVariable);
        start.Environment[KernelSettings.ModeVariable] = mode.ToString().ToLowerInvariant();

        var kernel = new KernelProcess(Process.Start(start)!, mode);
        kernel.StartListening();
        kernel.WaitUntilReady();
        return kernel;
    }

    /// <param name="code">The cell.</param>
    /// <param name="limit">How long it may take.</param>
    /// <param name="notebook">The cells round it, so that an error can say which of them to run.</param>
    public CellRun Run(string code, TimeSpan? limit = null, NotebookContext? notebook = null)
    {
        var run = new CellRun();
        var clock = Stopwatch.StartNew();
        cellsSent++;
        string id = Invariant($"{cellsSent}");

        // Sent from another thread, because a kernel that has stopped reading would block the write for ever.
        _ = Task.Run(() => Send(id, code, notebook ?? NotebookContext.Unknown));
        long characters = 0;
        while (characters <= MostCharacters)
        {
            TimeSpan left = limit is null ? NoLimit : limit.Value - clock.Elapsed;
            if (left <= TimeSpan.Zero || !lines.TryTake(out string? line, left))
            {
                string tooLong = Invariant($"It ran for more than {limit?.TotalSeconds:G4} s.");
                return Abandon(run, Ending.TimedOut, $"{tooLong} Look for a loop that never ends.");
            }

            if (line is null)
            {
                const string Cure =
                    "Look for a function that calls itself without end, or an array that is far too large.";
                return Abandon(run, Ending.Crashed, $"It crashed the kernel. {Cure}");
            }

            characters += line.Length;
            if (events.Interpret(line, id, run))
            {
                if (run.Ending == Ending.TooMuchOutput)
                {
                    End();
                }

                return run;
            }
        }

        return Abandon(run, Ending.TooMuchOutput, "It printed too much. Look for a loop that prints without end.");
    }

    public void Dispose()
    {
        End();
        process.Dispose();
    }

    private void StartListening()
    {
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        Stream output = process.StandardOutput.BaseStream;
        new Thread(() => ReadLines(output)) { IsBackground = true }.Start();
    }

    private void WaitUntilReady()
    {
        while (lines.TryTake(out string? line, StartLimit) && line is not null)
        {
            if (line.Contains("\"ready\"", StringComparison.Ordinal))
            {
                return;
            }
        }

        Dispose();
        throw new FinCourseException("The notebook kernel did not start. Run `fincourse doctor` to find out why.");
    }

    private CellRun Abandon(CellRun run, Ending ending, string error)
    {
        End();
        run.Fail(ending, error);
        return run;
    }

    private void End()
    {
        if (!IsAlive)
        {
            return;
        }

        IsAlive = false;
        lines.CompleteAdding();

        // A killed kernel would leave on any heater that it controls, so it is first asked to end.
        if (mode == KernelMode.Run)
        {
            _ = Task.Run(() => Send(new JsonObject { ["type"] = "shutdown" }));
            process.WaitForExit(HeaterOffLimit);
        }

        process.Kill(entireProcessTree: true);
        process.WaitForExit(ExitLimit);
    }

    private void Send(string id, string code, NotebookContext notebook) =>
        Send(
            new JsonObject
            {
                ["id"] = id,
                ["type"] = "execute",
                ["code"] = code,
                ["cells"] = new JsonArray([.. notebook.OtherCells.Select(cell => JsonValue.Create(cell))]),
                ["cellIndex"] = notebook.CellIndex,
            }
        );

    private void Send(JsonObject request)
    {
        try
        {
            process.StandardInput.WriteLine(request.ToJsonString());
        }
        catch (Exception problem) when (problem is IOException or InvalidOperationException)
        {
            // The kernel has died, which the reader reports.
        }
    }

    // Read as bytes: ReadLine would buffer a line of any length,
    // and Read would hold back an event that exactly fills its buffer.
    private void ReadLines(Stream output)
    {
        try
        {
            using var line = new MemoryStream();
            byte[] buffer = new byte[65_536];
            int count = output.Read(buffer);
            while (count > 0)
            {
                foreach (Range part in buffer.AsSpan(0, count).Split((byte)'\n'))
                {
                    line.Write(buffer.AsSpan(part));
                    bool endsInNewline = part.End.Value < count;
                    if (endsInNewline || line.Length > MostCharacters)
                    {
                        lines.Add(Encoding.UTF8.GetString(line.GetBuffer(), 0, (int)line.Length));
                        line.SetLength(0);
                    }
                }

                count = output.Read(buffer);
            }

            lines.Add(null);
        }
        catch (Exception problem) when (problem is IOException or InvalidOperationException)
        {
            // The kernel is being ended from this side, and must not be held up by a full pipe.
            Discard(output);
        }
    }

    private static void Discard(Stream output)
    {
        try
        {
            output.CopyTo(Stream.Null);
        }
        catch (Exception problem) when (problem is IOException or InvalidOperationException or NotSupportedException)
        {
            // The pipe has been closed.
        }
    }
}
