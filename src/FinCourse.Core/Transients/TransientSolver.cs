namespace FinCourse.Core;

/// <summary>Takes a fin from t = 0 to the end of a run, and keeps its temperatures on the way.</summary>
internal sealed class TransientSolver
{
    // A longer run is refused, so that a slip in the step does not freeze the notebook.
    // However coarse the grid, a step is charged for some intervals, since it has costs of its own.
    private const double MostNodeUpdates = 2e9;
    private const int FewestIntervalsCharged = 50;

    // 32 MB. A longer run keeps only some of its steps.
    private const double MostStoredValues = 4e6;

    private const double BlownUpK = 1e6;

    // Keeps rounding from adding a sliver of a step to a stretch that is a whole number of steps long.
    private const double StepRounding = 1e-9;

    // Crank–Nicolson rings after a jump, so its first steps are each taken as several implicit ones.
    private const int DampedSteps = 2;
    private const int PartsOfADampedStep = 4;

    private readonly TransientProblem problem;
    private readonly FinStepper stepper;
    private readonly int keepEvery;
    private readonly List<double> times = [];
    private readonly List<double[]> states = [];

    private TransientSolver(TransientProblem problem, FinStepper stepper)
    {
        this.problem = problem;
        this.stepper = stepper;
        keepEvery = (int)Math.Ceiling(problem.Steps * stepper.Theta.Length / MostStoredValues);
    }

    public static TransientSolution Solve(TransientProblem problem)
    {
        RequireSolvable(problem);
        double[] nodes = Grid.Even(problem.Fin, problem.Intervals);
        FinStepper stepper = StepperAtStart(problem, nodes);
        double limit = stepper.StabilityLimit();

        var solver = new TransientSolver(problem, stepper);
        solver.March();
        if (!IsUnstable(problem, limit))
        {
            // h grows as the fin warms, which tightens the limit. A run that blew up says nothing about that.
            limit = Math.Min(limit, stepper.StabilityLimit());
        }

        var timeConstant = new Lazy<double>(stepper.TimeConstant);
        return new TransientSolution(
            nodes,
            [.. solver.times],
            solver.states,
            limit,
            timeConstant,
            solver.Warnings(limit)
        );
    }

    private static void RequireSolvable(TransientProblem problem)
    {
        if (problem.Steps * Math.Max(problem.Intervals, FewestIntervalsCharged) > MostNodeUpdates)
        {
            throw new FinCourseException(
                Invariant($"{problem.Steps:G3} steps of {problem.Intervals} intervals would take too long. ")
                    + "Use a longer step, fewer intervals or a shorter run."
            );
        }

        if (problem.Tip.Kind == TipKind.Infinite)
        {
            throw new FinCourseException(
                "A transient needs a fin with an end. "
                    + "For an infinite fin, make it long (mL above 5) and leave the tip adiabatic."
            );
        }
    }

    private static FinStepper StepperAtStart(TransientProblem problem, double[] nodes)
    {
        var stepper = new FinStepper(
            problem.Fin,
            problem.Cooling,
            problem.Heating,
            problem.Tip,
            problem.AmbientC,
            nodes
        );
        if (problem.InitialC is not null)
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                double initialC = Require.Celsius(problem.InitialC(nodes[i]), "The starting temperature");
                stepper.Theta[i] = initialC - problem.AmbientC;
            }
        }

        return stepper;
    }

    private static bool IsUnstable(TransientProblem problem, double stabilityLimit) =>
        problem.Scheme == Scheme.Explicit && problem.StepS > stabilityLimit;

    // The run is cut into stretches at the jumps of the drive, so that no step straddles one.
    private void March()
    {
        double[] edges = [.. problem.Heating.Jumps.Where(t => t < problem.DurationS), problem.DurationS];
        HoldEnds(0);
        Keep(0);
        for (int i = 1; i < edges.Length; i++)
        {
            MarchThrough(edges[i - 1], edges[i]);
            if (HasBlownUp())
            {
                return;
            }
        }
    }

    private void MarchThrough(double from, double to)
    {
        HoldEnds(from);
        int count = Math.Max(1, (int)Math.Ceiling((to - from) / problem.StepS - StepRounding));
        for (int n = 0; n < count; n++)
        {
            bool isLast = n == count - 1;
            double start = from + n * problem.StepS;
            double end = isLast ? to : start + problem.StepS;
            TakeStep(start, end, stepsSinceJump: n);
            if (HasBlownUp())
            {
                Keep(end);
                return;
            }

            if (isLast || (n + 1) % keepEvery == 0)
            {
                Keep(end);
            }
        }
    }

    // An end that is held at a temperature takes it at once.
    private void HoldEnds(double time)
    {
        if (problem.Heating.SetsTemperature)
        {
            stepper.Theta[0] = problem.Heating.Level(time, time, problem.AmbientC);
        }

        if (problem.Tip.TemperatureC is double tipC)
        {
            stepper.Theta[^1] = tipC - problem.AmbientC;
        }
    }

    private void TakeStep(double start, double end, int stepsSinceJump)
    {
        bool isDamped = problem.Scheme == Scheme.CrankNicolson && stepsSinceJump < DampedSteps;
        int parts = isDamped ? PartsOfADampedStep : 1;
        double weight = WeightOfNewTime(isDamped ? Scheme.Implicit : problem.Scheme);
        double dt = (end - start) / parts;
        for (int part = 0; part < parts; part++)
        {
            double level = problem.Heating.Level(start + part * dt, start + (part + 1) * dt, problem.AmbientC);
            stepper.Step(dt, weight, level);
        }
    }

    private static double WeightOfNewTime(Scheme scheme) =>
        scheme switch
        {
            Scheme.Explicit => 0,
            Scheme.Implicit => 1,
            _ => 0.5,
        };

    private bool HasBlownUp() =>
        problem.Scheme == Scheme.Explicit && stepper.Theta.Any(theta => Math.Abs(theta) > BlownUpK);

    private void Keep(double time)
    {
        times.Add(time);
        states.Add([.. stepper.Theta]);
    }

    private IReadOnlyList<string> Warnings(double stabilityLimit)
    {
        if (!IsUnstable(problem, stabilityLimit))
        {
            // The base may be chilled, and not heated.
            double farthestExcess = states.Select(state => state[0]).MaxBy(Math.Abs);
            return problem.Cooling.WarningsAt(problem.Fin, problem.AmbientC + farthestExcess, problem.AmbientC);
        }

        string warning =
            Invariant($"The explicit step of {problem.StepS:G4} s is above this grid's stability limit ")
            + Invariant($"of {stabilityLimit:G4} s, so the temperatures may oscillate and grow");
        if (times[^1] < problem.DurationS)
        {
            warning += Invariant($"; they passed a million kelvin at {times[^1]:G4} s, where the run stopped");
        }

        return [warning + ". Use a shorter step or an implicit scheme."];
    }
}
