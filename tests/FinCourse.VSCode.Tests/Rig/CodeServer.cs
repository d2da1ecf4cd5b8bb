using System.Diagnostics;

namespace FinCourse.VSCode.Tests;

/// <summary>
/// The VS Code of scripts/install-vscode. It and its kernels have no network at all, not even this machine's loopback,
/// so the browser reaches it through a socket file. Never start it otherwise: it looks up a telemetry host even when
/// it is told not to.
/// </summary>
internal sealed class CodeServer(Process process, SocketRelay relay) : IDisposable
{
    private const string Bubblewrap = "/usr/bin/bwrap";

    // The first two are the defaults on the desktop. The rest still and clear the screen, and let a test change the
    // theme.
    private const string Settings = """
        {
          "files.autoSave": "off",
          "remote.autoForwardPorts": false,
          "editor.cursorBlinking": "solid",
          "workbench.reduceMotion": "on",
          "git.enabled": false,
          "chat.disableAIFeatures": true,
          "workbench.secondarySideBar.defaultVisibility": "hidden",
          "workbench.startupEditor": "none",
          "window.autoDetectColorScheme": true
        }
        """;

    private static readonly string[] WithoutNetwork = ["--dev-bind", "/", "/", "--unshare-net"];

    private static readonly string Folder = Environment.GetEnvironmentVariable("FINCOURSE_TEST_VSCODE")
        ?? Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            ".cache/fincourse/test-vscode"
        );

    private static string Node => Path.Combine(Folder, "env/bin/node");

    private static string Entry => Path.Combine(Folder, "env/share/code-server/out/node/entry.js");

    /// <summary>What <c>code</c> does on a laptop that has this VS Code. It has no network either.</summary>
    public static string CodeScript =>
        $"exec {Bubblewrap} {string.Join(' ', WithoutNetwork)} '{Node}' '{Entry}' --disable-telemetry \"$@\"";

    /// <summary>Skips the test if a program is missing, unless the tests are told that all must be there.</summary>
    public static void IsNeeded()
    {
        bool isRequired = Environment.GetEnvironmentVariable("FINCOURSE_REQUIRE_VSCODE") is not null;
        bool isInstalled =
            File.Exists(Path.Combine(Folder, "installed"))
            && File.Exists(Chromium.Program)
            && ShortProgram.Succeeds(Bubblewrap, [.. WithoutNetwork, "true"]);
        Skip.IfNot(isRequired || isInstalled, "This needs Linux, chromium, bubblewrap and scripts/install-vscode.");
    }

    /// <param name="laptop">Whose it is.</param>
    /// <param name="hidden">Folders that it is to find empty.</param>
    public static async Task<CodeServer> Start(Laptop laptop, params string[] hidden)
    {
        string user = laptop.PathOf(".local/share/code-server/User");
        Directory.CreateDirectory(user);
        File.WriteAllText(Path.Combine(user, "settings.json"), Settings);

        string socket = laptop.PathOf("vscode.sock");
        string[] options =
        [
            "--socket",
            socket,
            "--auth",
            "none",
            "--disable-telemetry",
            "--disable-update-check",
            "--disable-proxy",
        ];
        IEnumerable<string> hiding = hidden.SelectMany(folder => new[] { "--tmpfs", folder });
        var process = Process.Start(
            laptop.Command(Bubblewrap, [.. WithoutNetwork, .. hiding, Node, Entry, .. options])
        );

        // Its log is not wanted, but a full pipe would stop it.
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();

        await Wait.Until(() => File.Exists(socket) || process.HasExited, "VS Code to start");
        Assert.False(process.HasExited, "VS Code ended as soon as it was started.");
        return new CodeServer(process, SocketRelay.To(socket));
    }

    public string AddressOfEmptyWindow => $"http://127.0.0.1:{relay.Port}/?ew=true";

    public string AddressOf(string folder) => $"http://127.0.0.1:{relay.Port}/?folder={Uri.EscapeDataString(folder)}";

    public void Dispose()
    {
        relay.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }
}
