using FinCourse.Benchmarks;

// Each benchmark prints its times beside those of a peer run in the same sitting.
Action benchmark = args switch
{
    ["read"] => Reading.Run,
    ["nodes"] => Solving.Nodes,
    ["transient", var peer, var log] => () => Solving.Transient(peer, log),
    ["run-all"] => Notebooks.RunAll,
    ["grade"] => Notebooks.Grade,
    _ => null,
};

if (benchmark is null)
{
    Console.Error.WriteLine("Name a benchmark: read, nodes, transient PEER.py LOG.csv, run-all or grade.");
    return 2;
}

benchmark();
return 0;
