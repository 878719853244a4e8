using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Reinforcement;

/// <summary>The largest magnitude of an effect, and where it arises.</summary>
/// <param name="At">Along a strip, m.</param>
/// <param name="SubgradeModulus">Null unless it comes from an analysis on springs.</param>
internal sealed record Peak(double Value, string Combination, double At = 0, double? SubgradeModulus = null)
{
    public static Peak None { get; } = new(0, CheckRule.NoCombination);

    /// <summary>On a raft, in the project file's coordinates.</summary>
    public Point? Where { get; init; }

    /// <summary>Adds the values from which it was found.</summary>
    public Action<Working>? Source { get; init; }

    public Working Explain(string symbol, string unit, string key)
    {
        var working = new Working();
        Source?.Invoke(working);
        if (SubgradeModulus is { } modulus) working.Given("k", modulus, "kN/m³", "foundation.symbol.subgrade");
        if (Where is { } point) working.Given("x", point.X, "m", "foundation.symbol.coordinate").Given("y", point.Y, "m", "foundation.symbol.coordinate");
        else if (SubgradeModulus is not null) working.Given("x", At, "m", "foundation.symbol.position");
        return working.Given(symbol, Value, unit, key);
    }
}

/// <summary>What the section of a strip or a tie beam must carry.</summary>
/// <param name="Bends">False under a blank wall that keeps it straight.</param>
internal sealed record BeamDemand(bool Bends, Peak StaticMoment, Peak SeismicMoment, Peak Shear)
{
    public Peak Torque { get; init; } = Peak.None;

    /// <summary>Where it joins columns.</summary>
    public TieForce? Tie { get; init; }
}
