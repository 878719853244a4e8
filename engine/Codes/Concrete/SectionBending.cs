namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <summary>A state of a section that balances an axial force. The moment is 0 if there is none.</summary>
/// <param name="Moment">kN·m, about the middle of the section.</param>
/// <param name="NeutralAxis">From the compressed edge, m, held within the section.</param>
/// <param name="Compression">The resultant in the concrete, kN.</param>
/// <param name="CompressionDepth">Of that resultant, m.</param>
public readonly record struct BendingResistance(double Moment, double NeutralAxis, double Compression, double CompressionDepth)
{
    /// <summary>Where uneven steel balances the axial force only together with a moment of the other sense: the least such moment.</summary>
    public double OppositeMomentNeeded { get; init; }
}

/// <summary>
/// <see cref="PlaneSections"/> for a rectangle bent about one axis, with no limit on the strain of its steel. Axial forces are in kN, positive in compression.
/// </summary>
public static class SectionBending
{
    /// <summary>MRd.</summary>
    public static BendingResistance Resistance(
        RectangularSection section, ConcreteProperties concrete, double axialForce, ConcreteLaw law = ConcreteLaw.ParabolaRectangle) =>
        Balance(section, SectionLaws.Of(concrete) with { Law = law, SteelStrainLimit = double.PositiveInfinity }, SectionLimit.Ultimate, axialForce);

    /// <summary>M'yd, at which the outer bar yields or the concrete reaches its peak: the capacity of a non-dissipative member. §4.1.2.3.4.2.</summary>
    public static BendingResistance FirstYield(RectangularSection section, ConcreteProperties concrete, double axialForce) =>
        Balance(section, SectionLaws.Of(concrete), SectionLimit.FirstYield, axialForce);

    private static BendingResistance Balance(RectangularSection section, SectionLaws laws, SectionLimit limit, double axialForce) =>
        new PlaneSections(section.ToSection(), laws, limit).Towards(0, 1, axialForce) is { } state
            ? new(Math.Max(0, state.MomentX), Math.Clamp(state.NeutralAxis, 0, section.Depth), state.Compression, section.Depth / 2 - state.CompressionArm)
            {
                OppositeMomentNeeded = Math.Max(0, -state.MomentX),
            }
            : default;
}
