using PuppeteerSharp;

namespace FinCourse.VSCode.Tests;

/// <summary>VS Code's window, in a browser that can reach nothing but loopback, worked by mouse and keyboard.</summary>
internal sealed class Window(IBrowser browser, IPage page) : IAsyncDisposable
{
    // The visible elements that match a selector and hold some text. A notebook's outputs are two frames down.
    private const string Find = """
        (selector, text) => {
          const inner = (parent, frames) => [...parent.querySelectorAll(frames)].flatMap(frame => frame.contentDocument ?? []);
          const outputs = inner(document, 'iframe.webview').flatMap(outer => inner(outer, '#active-frame'));
          return [document, ...outputs]
            .flatMap(each => [...each.querySelectorAll(selector)])
            .filter(element => element.checkVisibility({ visibilityProperty: true }))
            .filter(element => element.textContent.replaceAll('\u00a0', ' ').includes(text));
        }
        """;

    // Whether the middle of an element is in the window, through however many frames.
    private const string IsOnScreen = """
        element => {
          const box = element.getBoundingClientRect();
          let y = box.y + box.height / 2;
          const frameOf = inner => inner.ownerDocument.defaultView.frameElement;
          for (let frame = frameOf(element); frame; frame = frameOf(frame)) {
            y += frame.getBoundingClientRect().y;
          }
          return y > 0 && y < window.innerHeight;
        }
        """;

    public static string Pictures { get; } = Repository.PathOf("TestResults/vscode");

    public static async Task<Window> Open(string address)
    {
        IBrowser browser = await Chromium.Offline();
        IPage page = await browser.NewPageAsync();
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 1000 });
        await page.Open(address);
        return new Window(browser, page);
    }

    public async Task<int> Count(string selector, string text = "")
    {
        string script = $"(selector, text) => ({Find})(selector, text).length";
        try
        {
            return await page.EvaluateFunctionAsync<int>(script, selector, text);
        }
        catch (PuppeteerException)
        {
            // Opening a folder reloads the window, and for a moment there is nothing in it.
            return 0;
        }
    }

    public Task See(string selector, string text = "") =>
        Wait.Until(async () => await Count(selector, text) > 0, $"{selector} \"{text}\" to appear");

    /// <summary>Stricter than <see cref="See"/>, which also accepts what has been scrolled a little way off.</summary>
    public Task SeeOnScreen(string selector, string text = "")
    {
        string script = $"(selector, text) => ({Find})(selector, text).some({IsOnScreen})";
        return Wait.Until(
            () => page.EvaluateFunctionAsync<bool>(script, selector, text),
            $"{selector} \"{text}\" to be on the screen"
        );
    }

    public Task SeeNo(string selector, string text = "") =>
        Wait.Until(async () => await Count(selector, text) == 0, $"{selector} \"{text}\" to go");

    /// <summary>
    /// Evaluates JavaScript about the first <c>element</c> that matches; the default if there is none.
    /// </summary>
    public Task<T> Read<T>(string expression, string selector, string text = "")
    {
        string script = $"(selector, text) => ({Find})(selector, text).map(element => {expression})[0]";
        return page.EvaluateFunctionAsync<T>(script, selector, text);
    }

    public async Task Click(string selector, string text = "")
    {
        await Point(selector, text);
        await page.Mouse.DownAsync();
        await page.Mouse.UpAsync();
    }

    public async Task Point(string selector, string text = "")
    {
        const string Middle =
            "(box => [box.x + box.width / 2, box.y + box.height / 2])(element.getBoundingClientRect())";
        await See(selector, text);
        decimal[] middle = await Read<decimal[]>(Middle, selector, text);
        await page.Mouse.MoveAsync(middle[0], middle[1]);
    }

    /// <param name="keys">Such as "Enter" or "Control+a".</param>
    public async Task Press(string keys)
    {
        string[] parts = keys.Split('+');
        foreach (string key in parts)
        {
            await page.Keyboard.DownAsync(key);
        }

        foreach (string key in parts.Reverse())
        {
            await page.Keyboard.UpAsync(key);
        }
    }

    public Task Type(string text) => page.Keyboard.TypeAsync(text);

    /// <summary>Enters text all at once, so that the editor closes no brackets and suggests nothing.</summary>
    public Task Paste(string text) => page.Keyboard.SendCharacterAsync(text);

    public async Task RunCommand(string title)
    {
        // The palette lists only the commands that there were when it opened, so it is opened until this one is there.
        async Task<bool> IsOffered()
        {
            if (await Count(".quick-input-widget input") > 0)
            {
                await Press("Escape");
            }

            await Press("F1");
            if (!await Appears(".quick-input-widget input:focus", ""))
            {
                return false;
            }

            await Paste(title);
            return await Appears(".quick-input-list .monaco-list-row.focused", title);
        }

        await Wait.Until(IsOffered, $"the command {title}");
        await Press("Enter");
    }

    public async Task Answer(string question, string answer)
    {
        await See(".quick-input-message", question);
        await Paste(answer);
        await Press("Enter");
    }

    public Task Choose(string button) => Click(".monaco-dialog-box .monaco-button", button);

    public async Task UseDarkTheme()
    {
        var dark = new MediaFeatureValue { MediaFeature = MediaFeature.PrefersColorScheme, Value = "dark" };
        await page.EmulateMediaFeaturesAsync([dark]);
        await See("body.vscode-dark");
    }

    public async Task Photograph(string name)
    {
        // A frame is painted a moment after its elements exist.
        await Task.Delay(TimeSpan.FromSeconds(0.5));
        Directory.CreateDirectory(Pictures);
        var options = new ScreenshotOptions { CaptureBeyondViewport = false };
        await page.ScreenshotAsync(Path.Combine(Pictures, $"{name}.png"), options);
    }

    public ValueTask DisposeAsync() => browser.DisposeAsync();

    /// <summary>Whether something is there within five seconds.</summary>
    public async Task<bool> Appears(string selector, string text)
    {
        const int Looks = 50;
        for (int look = 0; look < Looks && await Count(selector, text) == 0; look++)
        {
            await Task.Delay(TimeSpan.FromSeconds(0.1));
        }

        return await Count(selector, text) > 0;
    }
}
