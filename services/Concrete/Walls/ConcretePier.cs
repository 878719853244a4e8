using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Geometry;

namespace ReconstructionSuite.Services.Concrete.Walls;

/// <summary>A concrete pier with its actions, ready to be tried with any steel.</summary>
internal sealed class ConcretePier(ConcreteBuilding building, ModelWall wall, Pier pier, Mix mix)
{
    /// <summary>End bars come in pairs, at this spacing along the wall, m.</summary>
    private const double PairSpacing = 0.1;

    /// <summary>Up to the top of the highest wall that stands over the whole pier.</summary>
    private readonly double _wallHeight = building.Model.Walls
        .Where(other => WallSeats.Standing(wall.Axis, other.Axis, other.Reach + wall.Reach).Overlap(pier.Extent) > pier.Length - wall.Thickness)
        .Max(other => building.Model.Storeys[other.Storey].Top);

    public ConcreteBuilding Building => building;

    public ModelWall Wall => wall;

    public Pier Pier => pier;

    public ConcreteProperties Concrete => mix.Concrete;

    public List<PierAction> Actions { get; } = PierActions.Of(building, wall, pier);

    /// <summary>NTC 2008 gives walls of class B the plain truss, and no dissipative zone for shear.</summary>
    public bool HasSeismicShearRules => building.Dissipative && building.Edition == CodeEdition.NTC2018 && !pier.GravityOnly;

    public bool IsDissipativeZone => HasSeismicShearRules && wall.Storey == 0;

    public bool NeedsInclinedBars => IsDissipativeZone && _wallHeight / pier.Length <= ConcreteWall.SquatProportion;

    public bool IsColumn => pier.Length <= ConcreteWall.ColumnProportion * wall.Thickness + 1e-6;

    public ConcreteWall Web(WallSteel steel) => new(pier.Length, wall.Thickness, mix.Concrete, steel.Continuous, WallSteel.Both(steel.Horizontal));

    /// <summary>The horizontal bars lie outside the vertical ones.</summary>
    public double AxisDistance(WallSteel steel) =>
        Math.Min(wall.Thickness / 2, mix.Cover + (steel.Horizontal.Diameter + steel.Vertical.Diameter / 2) / 1000);

    public RectangularSection InPlane(WallSteel steel)
    {
        if (steel.Ends is not { } ends) return Web(steel).InPlane([]);

        var depth = Math.Min(pier.Length / 2, AxisDistance(steel) + PairSpacing * (Math.Ceiling(ends.Count / 2.0) - 1) / 2);
        return Web(steel).InPlane([new(depth, Rebar.Area(ends)), new(pier.Length - depth, Rebar.Area(ends))]);
    }

    public BendingAction Bending(PierAction action, double moment) =>
        new(action.Combination, action.Forces.N, Math.Abs(moment), action.Seismic && building.StaysElastic);
}
