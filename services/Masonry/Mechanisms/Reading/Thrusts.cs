using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>What one bay of a vault or a roof does to one wall, in kN/m under the loads that go with the earthquake.</summary>
/// <param name="Side">Towards which it pushes: 1 for the wall's left.</param>
/// <param name="Span">Between the axes of the walls that it pushes apart, m.</param>
internal sealed record Push(ModelFloor Floor, ModelWall Wall, Interval Part, int Side, double Span, double Thrust)
{
    /// <summary>Of a vault: its springing below the top of the wall, m.</summary>
    public double? Drop { get; init; }

    /// <summary>Of a vault, at its springing.</summary>
    public double Weight { get; init; }
}

/// <summary>The static thrusts of vaults, rafters and hip rafters.</summary>
internal sealed class Thrusts(OldBuilding building)
{
    public IReadOnlyList<Push> All => field ??= [.. building.Model.Floors.Where(floor => !floor.IsStair).SelectMany(Of)];

    public RoofThrust KindOf(ModelFloor roof) => roof.Slope is not { Angle: > 0 } ? RoofThrust.None : building.Decks.TypeOf(roof).RoofThrust
        ?? (building.Decks.TypeOf(roof) is { Existing: true, Vault: null } && roof.Diaphragm == Diaphragm.Flexible ? RoofThrust.Partial : RoofThrust.None);

    /// <summary>kPa, on the floor or balcony of this id.</summary>
    public double Pressure(string floor, LoadCombination combination)
    {
        var (loads, factors) = (building.Loads.AreaLoads[floor], combination.Factors);
        var snow = building.Loads.Cases.Select((load, i) => load.Kind == LoadKind.Snow ? factors[i] : 0).Sum();
        return factors[0] * loads.G1 + factors[1] * loads.G2 + factors[loads.ImposedCase] * loads.Imposed + snow * loads.Snow;
    }

    /// <summary>kN, along the bisector of an outer corner. A hip lies where two slopes that rise in different directions meet over it.</summary>
    public double Hip(Junction corner, double reach)
    {
        var slopes = building.Decks.Over(corner.Storey, corner.At, reach).Where(deck => deck.Floor.Slope is not null).ToList();
        if (slopes.Max(deck => building.Decks.TypeOf(deck.Floor).HipThrust) is { } given) return given;

        var uphill = slopes.ConvertAll(deck => PointAlgebra.Heading(deck.Floor.Slope!.Direction));
        if (!uphill.Exists(direction => Math.Abs(direction.Cross(uphill[0])) > Tolerances.Parallel)) return 0;

        // The hip runs at 45° in plan, and carries half of the square under it.
        var run = slopes.Select((deck, i) => deck.Shape.Extent(uphill[i]).End - corner.At.Dot(uphill[i])).Min();
        return slopes.Max(deck => StaticThrust.OfRafter(
            Pressure(deck.Floor.Id, building.Gravity) * run * run / 2, PointAlgebra.Tangent(deck.Floor.Slope!.Angle) / Math.Sqrt(2), KindOf(deck.Floor)));
    }

    private IEnumerable<Push> Of(ModelFloor floor)
    {
        var (type, pressure, span) = (building.Decks.TypeOf(floor), Pressure(floor.Id, building.Gravity), PointAlgebra.Heading(floor.Span));
        foreach (var bay in floor.Bays.Where(bay => bay.Supports.Count == 2))
        {
            var centre = PointAlgebra.Mean(bay.Outline);
            foreach (var wall in building.Model.Walls.Where(wall => bay.Supports.Contains(wall.Id) || bay.SideWalls.Contains(wall.Id)))
            {
                var (carries, side) = (bay.Supports.Contains(wall.Id), -Math.Sign(wall.Axis.Offset(centre)));
                var part = new Interval(0, wall.Length).Clamp(new Interval(bay.Outline.Min(wall.Axis.Along), bay.Outline.Max(wall.Axis.Along)));
                var push = new Push(floor, wall, part, side, carries ? bay.Length : bay.Width, 0);
                if (type.Vault is { } vault && (carries || type.CrossShare > 0))
                {
                    var load = pressure * (carries ? 1 - type.CrossShare : type.CrossShare);
                    var thrust = (carries ? vault.Thrust : null) ?? StaticThrust.OfVault(
                        load, carries ? bay.ClearLength : bay.Width - wall.Thickness, vault.Rise);
                    yield return push with { Thrust = thrust, Drop = vault.Springing ?? vault.Rise, Weight = load * push.Span / 2 };
                }
                else if (carries && floor.Slope is { } slope)
                {
                    // Only the lower end of a rafter pushes outward, and purlins along the slope do not push at all.
                    var inward = Math.Sign(span.Dot(wall.Axis.Direction.Left)) * -side * span;
                    var gradient = PointAlgebra.Tangent(slope.Angle) * inward.Dot(PointAlgebra.Heading(slope.Direction));
                    var thrust = gradient > Tolerances.Parallel ? StaticThrust.OfRafter(pressure * bay.Length, gradient, KindOf(floor)) : 0;
                    if (thrust > 0) yield return push with { Thrust = thrust };
                }
            }
        }
    }
}
