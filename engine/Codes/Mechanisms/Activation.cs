namespace ReconstructionSuite.Engine.Codes.Mechanisms;

/// <summary>Forces at one point of a block, kN.</summary>
/// <param name="X">Inward from the hinge, m.</param>
/// <param name="Y">Above it, m.</param>
public readonly record struct BlockLoad(double X, double Y)
{
    /// <summary>P: it bears on the block, and has inertia.</summary>
    public double Weight { get; init; }

    /// <summary>Q: it is borne elsewhere, and only its inertia loads the block.</summary>
    public double CarriedWeight { get; init; }

    /// <summary>F: static and outward.</summary>
    public double Thrust { get; init; }

    /// <summary>T: a tie or friction, inward. It does not last until collapse.</summary>
    public double Tie { get; init; }

    /// <summary>What an outer leaf feels of a load on the inner one: a share of its inertia and its thrust.</summary>
    public BlockLoad PassedOn(double share) => new(0, Y) { CarriedWeight = share * (Weight + CarriedWeight), Thrust = share * Thrust };
}

/// <summary>The virtual work of a chain of rigid blocks with one degree of freedom, and its oscillator. Circolare 2019 C8.7.1.2.1.</summary>
/// <param name="Stabilising">Σ P δy.</param>
/// <param name="Restraining">Σ T δx.</param>
/// <param name="Thrusting">Σ F δx.</param>
/// <param name="Inertia">Σ W δx, with W = P + Q.</param>
/// <param name="InertiaSquared">Σ W δx².</param>
/// <param name="MovingWeight">Σ W, of the weights that move sideways. Counting the others would inflate the acceleration.</param>
public readonly record struct Activation(double Stabilising, double Restraining, double Thrusting, double Inertia, double InertiaSquared, double MovingWeight)
{
    /// <summary>Of the lowest block when the multiplier vanishes, as the factor on δx. Null where the motion is not plane.</summary>
    public double? CollapseRotation { get; init; }

    /// <summary>α0, [C8.7.1.1]. It is not positive if the blocks fall with no earthquake.</summary>
    public double Multiplier => (Stabilising + Restraining - Thrusting) / Inertia;

    /// <summary>The same without ties and friction.</summary>
    public double PersistentMultiplier => (Stabilising - Thrusting) / Inertia;

    /// <summary>e*.</summary>
    public double MassFraction => Inertia * Inertia / (InertiaSquared * MovingWeight);

    /// <summary>M*, t.</summary>
    public double ParticipatingMass => MassFraction * MovingWeight / Units.Gravity;

    /// <summary>The δx of the point that moves as the oscillator does. [C8.7.1.4].</summary>
    public double SpectralArm => InertiaSquared / Inertia;

    /// <summary>d0*, m.</summary>
    public double? CollapseDisplacement => CollapseRotation is { } rotation ? Math.Max(0, rotation) * SpectralArm : null;

    /// <param name="outward">δx.</param>
    /// <param name="upward">δy.</param>
    public Activation With(BlockLoad load, double outward, double upward)
    {
        var weight = load.Weight + load.CarriedWeight;
        return new(
            Stabilising + load.Weight * upward, Restraining + load.Tie * outward, Thrusting + load.Thrust * outward, Inertia + weight * outward,
            InertiaSquared + weight * outward * outward, MovingWeight + (Math.Abs(outward) > 1e-9 ? weight : 0));
    }

    /// <summary>One block that turns on its toe.</summary>
    /// <param name="setback">Of the hinge from the toe, m.</param>
    public static Activation Overturning(IEnumerable<BlockLoad> loads, double setback = 0)
    {
        var (work, loss) = (default(Activation), 0.0);
        foreach (var load in loads)
        {
            work = work.With(load, load.Y, load.X - setback);
            loss += load.Weight * load.Y + load.Thrust * (load.X - setback);
        }

        return work with { CollapseRotation = Math.Sin(Math.Atan2(work.Stabilising - work.Thrusting, loss)) };
    }
}
