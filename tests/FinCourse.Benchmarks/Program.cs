// Each benchmark prints its times beside those of a peer run in the same sitting.
Dictionary<string, Func<string[], Task>> benchmarks = new()
{
};

if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var benchmark))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
    return 2;
}

await benchmark(args[1..]);
return 0;
