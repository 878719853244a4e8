using ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear;

/// <summary>How much of a step a trial in equilibrium has reached.</summary>
/// <param name="Outcome"><see cref="PushOutcome.Moved"/> if there is such a trial.</param>
/// <param name="Relaxed">The hinges have already flowed on the way to it, so it cannot be taken back.</param>
internal readonly record struct Reached(PushOutcome Outcome, double Share, bool Relaxed = false);

/// <summary>Brings a step to an equilibrium that is steady, when Newton's method alone does not.</summary>
internal sealed class Stepper(Equilibrium equilibrium)
{
    private const int Halvings = 4, MostRounds = 200;

    private const double FirstViscosity = 0.03, MostViscosity = 0.9;

    /// <summary>Of the largest applied force. More than this on the hinges' least viscosity is a mechanism that has run away.</summary>
    private const double Unsupported = 1e-4;

    public int Relaxations { get; private set; }

    private bool IsSupported => equilibrium.Unsupported() <= Unsupported * equilibrium.ForceScale;

    /// <param name="solve">Sets up a share of the step, and tries it.</param>
    public Reached Find<TStep>(TStep step, Func<TStep, double, bool> solve)
    {
        for (var (halving, share) = (0, 1.0); ; halving++, share /= 2)
        {
            if (solve(step, share) && IsSupported && equilibrium.IsSteady()) return new Reached(PushOutcome.Moved, share);

            equilibrium.Revert();
            if (halving == Halvings) return new Reached(Relax(step, share, solve), share, Relaxed: true);
        }
    }

    /// <summary>
    /// A strength that follows an axial force can make part of a frame unstable, with no equilibrium nearby. Viscous hinges always have one.
    /// They creep, less stiffly each round, until the frame comes to rest beyond the jump, or runs away under its loads.
    /// </summary>
    private PushOutcome Relax<TStep>(TStep step, double share, Func<TStep, double, bool> solve)
    {
        Relaxations++;
        var (trial, viscosity) = (equilibrium.Trial, FirstViscosity);
        for (var round = 0; round < MostRounds; round++)
        {
            trial.Viscosity = viscosity;

            // Creep leaves an unsteady state only if something disturbs it, and in a symmetric frame nothing may.
            var mustBeSteady = round < MostRounds / 2 && viscosity < MostViscosity;
            if (!solve(step, share) || (mustBeSteady && !equilibrium.IsSteady()))
            {
                equilibrium.Revert();
                if (viscosity == MostViscosity) break;

                viscosity = Math.Min(MostViscosity, 4 * viscosity);
                continue;
            }

            var supported = IsSupported;
            if (viscosity == Hinge.LeastViscosity && supported) return PushOutcome.Moved;
            if (!supported && (viscosity == Hinge.LeastViscosity || equilibrium.HasRunAway())) return PushOutcome.Collapsed;

            equilibrium.Accept();
            viscosity = Math.Max(Hinge.LeastViscosity, viscosity / (supported ? 30 : 2));
        }

        return PushOutcome.NotConverged;
    }
}
