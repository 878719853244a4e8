using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>A rectangular group of bolts or dowels in a plate that lies along a member. Pitches are in m.</summary>
/// <param name="Across">How many stand in each line across the member.</param>
/// <param name="Along">How many such lines there are.</param>
public readonly record struct FastenerGrid(int Across, int Along, double PitchAcross, double PitchAlong)
{
    public int Count => Across * Along;

    /// <summary>Between the outermost, as is the next.</summary>
    public double Height => (Across - 1) * PitchAcross;

    public double Length => (Along - 1) * PitchAlong;

    /// <summary>Σr² about the centre, m².</summary>
    public double Polar => Count * (PitchAcross * PitchAcross * (Across * Across - 1) + PitchAlong * PitchAlong * (Along * Along - 1)) / 12;

    /// <summary>The fasteners take the moment of the analysis at their centre, so that the support takes no more than it was checked for.</summary>
    public static double MomentAt(double lever, StationForces forces, Working? working)
    {
        var moment = Math.Abs(forces.My) + Math.Abs(forces.Vz) * lever;
        working?.Given("N", Math.Abs(forces.N), "kN", "steel.symbol.axial").Given("V", Math.Abs(forces.Vz), "kN", "steel.symbol.shear")
            .Given("M0", Math.Abs(forces.My), "kN·m", "steel.symbol.face-moment").Given("e", lever, "m", "steel.symbol.group-lever")
            .Step("M", "{M0} + {V} · {e}", moment, "kN·m", "steel.symbol.group-moment");
        return moment;
    }

    /// <summary>The force on a corner one, by the elastic method, kN. The moment is about the centre.</summary>
    public double Greatest(double axial, double shear, double moment) => double.Hypot(
        Math.Abs(axial) / Count + Math.Abs(moment) * Height / (2 * Polar), Math.Abs(shear) / Count + Math.Abs(moment) * Length / (2 * Polar));

    /// <summary>Adds <see cref="Greatest"/> as F to a working that has N, V and M.</summary>
    public Working? Explain(double force, Working? working) => working?.Given("n", Count, "", "steel.symbol.fasteners")
        .Given("x", Length / 2, "m", "steel.symbol.corner-along").Given("z", Height / 2, "m", "steel.symbol.corner-across")
        .Given("Σr²", Polar, "m²", "steel.symbol.polar")
        .Step("F", "√(({N} / {n} + {M} · {z} / {Σr²})² + ({V} / {n} + {M} · {x} / {Σr²})²)", force, "kN", "steel.symbol.fastener-force");
}
