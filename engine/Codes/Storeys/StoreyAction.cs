using ReconstructionSuite.Engine.Codes.Loads;

namespace ReconstructionSuite.Engine.Codes.Storeys;

/// <summary>What horizontal forces on the floors do to one storey, kN and kN·m.</summary>
/// <param name="Force">On the floor at its top.</param>
/// <param name="Moment">Overturning, at its foot.</param>
public sealed record StoreyAction(double Force, double Shear, double Moment)
{
    /// <summary>NTC 2018 7.3.3.2. The lower half of the lowest walls moves with the ground, and is in none of the weights.</summary>
    /// <param name="acceleration">Sd(T1), g.</param>
    public static List<StoreyAction> OfEarthquake(IReadOnlyList<StoreyWeight> floors, double acceleration, double lambda) => Of(
        [.. floors.Select(floor => floor.Elevation)],
        LateralForces.Distribute(LateralForces.BaseShear(acceleration, floors.Sum(floor => floor.Weight), lambda), floors));

    /// <param name="levels">Of the floors, from the bottom up.</param>
    public static List<StoreyAction> Of(IReadOnlyList<double> levels, IReadOnlyList<double> forces) =>
    [
        .. forces.Select((force, i) => new StoreyAction(
            force, forces.Skip(i).Sum(), forces.Zip(levels, (above, level) => above * (level - (i == 0 ? 0 : levels[i - 1]))).Skip(i).Sum())),
    ];
}
