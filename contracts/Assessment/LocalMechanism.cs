namespace ReconstructionSuite.Contracts.Assessment;

/// <summary>The weakest mechanism of one kind on one wall or parapet. Lengths are in m, and accelerations in g.</summary>
/// <param name="Element">The wall that holds its lowest hinge.</param>
/// <param name="Check">The id of its check at SLV.</param>
public sealed record LocalMechanism(string Element, MechanismKind Kind, string Check)
{
    /// <summary>Along that wall.</summary>
    public double Start { get; init; }

    public double End { get; init; }

    /// <summary>Of the lowest hinge, above the foundations.</summary>
    public double HingeLevel { get; init; }

    /// <summary>Of what moves. The levels that follow are measured from the lowest hinge too.</summary>
    public double Height { get; init; }

    public double Thickness { get; init; }

    /// <summary>Of a wall that bends vertically. In a gable, where its hinges meet the roof line.</summary>
    public double? MiddleHinge { get; init; }

    /// <summary>The tops of the storeys that it takes in.</summary>
    public IReadOnlyList<double> Floors { get; init; } = [];

    public IReadOnlyList<double> TieLevels { get; init; } = [];

    /// <summary>α0.</summary>
    public double Multiplier { get; init; }

    /// <summary>e*.</summary>
    public double MassFraction { get; init; }

    /// <summary>a0*.</summary>
    public double Acceleration { get; init; }

    /// <summary>Of the linear check at SLV.</summary>
    public double Demand { get; init; }

    public double LinearIndex { get; init; }

    /// <summary>Without ties and friction. Null where the method does not apply.</summary>
    public double? NonlinearIndex { get; init; }

    /// <summary>At SLV, by the method that counts.</summary>
    public double Index { get; init; }

    /// <summary>At SLD.</summary>
    public double DamageIndex { get; init; }

    /// <summary>The same wall does better as a plain cantilever, so this sets no limit.</summary>
    public bool Superseded { get; init; }
}

public enum MechanismKind
{
    Overturning, TwoLeaves, OuterLeaf, Composite, Toothed, Corner, VerticalBending, TallBending, LeafBending, HorizontalBending, ConfinedArch, Gable, Parapet,
}
