using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Timber.Anchorage;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>Balconies that are the panels of the floor behind them, carried on over the wall.</summary>
internal static class XlamBalconies
{
    /// <summary>Under its waterproofing, a balcony is covered but not heated.</summary>
    private const int ServiceClass = 2;

    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        foreach (var balcony in Timber(building))
        {
            if (building.Building.BalconyTypes[balcony.Type].DesignedElsewhere)
            {
                findings.DesignedElsewhere(balcony.Id, "xlam.elsewhere", balcony.Type);
            }
            else if (StripOf(building, balcony) is { } strip)
            {
                findings.Assume(null, "xlam.assume.balcony");
                var checks = new StripChecks(strip);
                checks.Run(walkedOn: true, findings);
                if (strip.Options.FireResistance > 0) findings.Add(checks.CheckFire(0));
            }
            else
            {
                findings.NotChecked(balcony.Id, "xlam.balcony.no-floor");
            }
        }
    }

    public static IEnumerable<Cantilever> From(XlamDeck deck) =>
        from balcony in Timber(deck.Building)
        where Behind(deck.Building, balcony, deck.Floor).Any()
        let strip = StripOf(deck.Building, balcony)
        where strip is not null
        select new Cantilever(balcony.Wall, strip.Span);

    private static IEnumerable<ModelBalcony> Timber(AnalysedBuilding building) => building.Loads.Model.Balconies
        .Where(balcony => building.Building.Materials[building.Building.BalconyTypes[balcony.Type].Material] is TimberMaterial);

    /// <summary>The bays of a floor that are in line with a balcony and of its panels, with the length of its root that each holds.</summary>
    private static IEnumerable<BackBay> Behind(AnalysedBuilding building, ModelBalcony balcony, ModelFloor floor)
    {
        var (type, floorType) = (building.Building.BalconyTypes[balcony.Type], building.Building.FloorTypes[floor.Type]);
        if (floor.Storey != balcony.Storey || floor.Slope is { Angle: > 0 } || floorType is not { Xlam: { } panels, DesignedElsewhere: false }
            || panels.Material != type.Material || 1000 * Math.Abs(panels.Thickness - type.Thickness) > XlamCatalogue.ThicknessTolerance)
        {
            return [];
        }

        var root = building.Loads.Model.LinesOf(balcony.Storey).First(line => line.Id == balcony.Wall);
        return from bay in floor.Bays
               where bay.Supports.Count == 2 && bay.Supports.Contains(root.Id) && root.Axis.IsParallelTo(PointAlgebra.Heading(floor.Span).Left)
               let held = new Interval(bay.Outline.Min(root.Axis.Along), bay.Outline.Max(root.Axis.Along)).Overlap(new(balcony.Start, balcony.End))
               where held > Tolerances.Snap
               select new BackBay(floor, bay, root.Thickness, held);
    }

    /// <summary>Null unless floors of one type hold all of it.</summary>
    private static XlamStrip? StripOf(AnalysedBuilding building, ModelBalcony balcony)
    {
        var (behind, width) = (building.Loads.Model.Floors.SelectMany(floor => Behind(building, balcony, floor)).ToList(), balcony.End - balcony.Start);
        if (behind.Sum(back => back.Held) < width - 2 * Tolerances.Snap || behind.DistinctBy(back => back.Floor.Type).Count() != 1) return null;

        var deck = new XlamDeck(building, behind[0].Floor);
        var (panel, loads) = (deck.PanelOf(deck.Options with { ServiceClass = ServiceClass }), building.Loads.AreaLoads[balcony.Id]);
        var back = new BackSpans(behind.Min(bay => bay.Bay.Area / bay.Bay.Width), behind.Max(bay => bay.Bay.Length));
        var span = new MemberSpan(balcony.Projection + behind[0].RootThickness / 2, back);
        var railing = building.Building.BalconyTypes[balcony.Type].Railing;
        var loading = new SpanLoading(
            building, loads, LoadDuration.Medium, XlamDeck.Metre(panel, span, Pitch.Level), Placed,
            XlamDeck.PerMetre(width, _ => span.Anywhere(loads.Concentrated)))
        {
            Bearing = behind[0].RootThickness,
        };
        return new(balcony.Id, panel, loading, width);

        PointEffects Placed(int loadCase) =>
            loadCase == 1
                ? span.Of([new(span.Length, railing), new(span.Length - balcony.Projection / 2, 2 * railing * balcony.Projection / width)])
                    + Heavier(deck.Loads.G1 + deck.Loads.G2 - loads.G1 - loads.G2)
                : loadCase == loads.ImposedCase ? span.Couple(loads.RailingThrust * ImposedLoads.ThrustHeight) + Heavier(deck.Loads.Imposed - loads.Imposed)
                : default;

        // The statics of an overhang put its own load on the span behind too.
        PointEffects Heavier(double excess) => new(0, Math.Max(0, excess) * back.Longest / 2, 0);
    }

    private sealed record BackBay(ModelFloor Floor, FloorBay Bay, double RootThickness, double Held);
}
