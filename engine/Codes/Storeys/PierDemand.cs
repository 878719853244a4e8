using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Engine.Codes.Storeys;

/// <summary>The forces at the foot of a pier, kN and kN·m.</summary>
/// <param name="AxialChange">What overturning adds to the axial force, or takes from it.</param>
public sealed record PierDemand(StoreyPier Pier, double Shear, double Moment, double AxialChange)
{
    /// <summary>Of the whole section, under the least axial force.</summary>
    public double ShearResistance => PierResistance.Shear(Pier.Section, Pier.Height, Pier.AxialForce - AxialChange, 0, Pier.Masonry);

    /// <summary>Under the least axial force.</summary>
    public double MomentResistance => PierResistance.Bending(Pier.Section, Pier.AxialForce - AxialChange, Pier.Masonry);

    public bool FailsUnloaded => !Holds(Shear, ShearResistance) || !Holds(Moment, MomentResistance);

    public bool FailsCrushed => !Holds(Moment, PierResistance.Bending(Pier.Section, Pier.AxialForce + AxialChange, Pier.Masonry));

    /// <summary>It ignores flexure, so it may exceed the storey's shear while most piers fail.</summary>
    public static double ResistanceX(IEnumerable<PierDemand> storey) => storey.Sum(demand => demand.ShearResistance * Math.Abs(demand.Pier.Cos));

    public static double ResistanceY(IEnumerable<PierDemand> storey) => storey.Sum(demand => demand.ShearResistance * Math.Abs(demand.Pier.Sin));

    private static bool Holds(double demand, double capacity) => CheckRule.Passes(CheckRule.Utilisation(demand, capacity));
}
