using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>The masonry walls, each in one storey, whose damage sets a limit state of the building. Circolare C7.8.1.5.4 and C8.7.1.3.1.</summary>
public sealed class SignificantWalls
{
    /// <summary>Of the storey's section of masonry along the push.</summary>
    public const double LeastShare = 0.05;

    private readonly FramePier[][] _walls, _ending;

    public SignificantWalls(PushedBuilding building, PushoverCase push)
    {
        var line = building.BodyOf(push).Line;
        double Area(IEnumerable<FramePier> piers) => piers.Sum(pier => pier.Pier.Length * pier.Wall.Thickness * Math.Abs(pier.Direction.Dot(push.Heading)));
        _walls =
        [
            .. from pier in building.Frame.Piers
               where !pier.Pier.GravityOnly && building.Analysed.Building.IsMasonry(pier.Wall) && line?.Any(wall => wall.Id == pier.Wall.Id) != false
               group pier by pier.Wall.Storey into storey
               let total = Area(storey)
               from wall in storey.GroupBy(pier => pier.Wall.Id)
               where Area(wall) > 0 && Area(wall) >= LeastShare * total
               select wall.ToArray(),
        ];

        // A rigid floor hands a wall's load on, and the curve shows the loss. Concrete or steel beside the masonry can hide it.
        _ending = Array.FindAll(_walls, piers => building.IsMixed
            || (building.Analysed.Basis.Code != CodeEdition.NTC2008 && building.Levels[piers[0].Wall.Storey].Masses is not [{ IsDiaphragm: true }]));
    }

    /// <summary>The id of one that ends the curve, since its piers have all reached their drift limit; or null.</summary>
    public string? Failed(Pushover push) =>
        Array.Find(_ending, piers => Array.TrueForAll(piers, pier => push.History(pier.Member, BendingPlane.AboutZ).Loss is not null))?[0].Wall.Id;

    /// <summary>The displacement by which all the piers of one of them had reached their strength; infinite if they never did.</summary>
    public double FirstYielded(Pushover push) => _walls
        .Select(piers => piers.Select(pier => push.History(pier.Member, BendingPlane.AboutZ))
            .Max(history => Math.Min(history.Flexure ?? double.PositiveInfinity, history.Shear ?? double.PositiveInfinity)))
        .DefaultIfEmpty(double.PositiveInfinity).Min();
}
