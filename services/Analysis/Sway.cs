using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>The sway of a frame under the static loads: its stability, its initial lean, and its drift in the wind. NTC 4.2.3.4, 4.2.3.5, 4.2.4.2.2.</summary>
internal sealed class Sway(Building building, ElasticBuilding elastic)
{
    /// <summary>The effects of sway may be amplified down to the first, and need not be above the second.</summary>
    private const double LeastCriticalFactor = 3, NegligibleCriticalFactor = 10;

    private const double Lean = 1.0 / 200;

    /// <summary>The share of Ecm·I that concrete keeps at failure: 0.3 Ecd by [4.1.44], with no creep since the wind does not last.</summary>
    private const double ConcreteAtFailure = 0.3 / 1.2;

    private static readonly CheckRule Stability = new("analysis.sway-stability", CheckKind.Strength, "NTC 4.2.3.4", "");
    private static readonly CheckRule WindDrift = new("analysis.wind-drift", CheckKind.Service, "NTC 4.2.4.2.2", "");

    private readonly LoadsResult _loads = elastic.Loads;

    /// <summary>The heaviest combination over the seismic weight.</summary>
    private double LoadRatio => _loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate)
        .Max(combination => combination.Factors.Zip(_loads.Totals, (factor, total) => factor * total).Sum()) / _loads.SeismicWeight;

    /// <summary>
    /// Notional forces that go with the wind in a direction. They are divided by its least factor, so that they act in full wherever it does.
    /// </summary>
    public FrameResponse Leaning(int windCase, PlanDirection direction) => elastic.Push(direction.Heading, storey => Notional(windCase, storey));

    /// <summary>For a wind on a canopy, whose weights must stay as they are: its lean, and what the sway adds to its horizontal force.</summary>
    public FrameResponse Swaying(int windCase, double factor)
    {
        var push = PushOf(_loads.Cases[windCase]);
        return elastic.Push(1 / push.Norm * push, storey => factor * Notional(windCase, storey) + (factor - 1) * push.Norm);
    }

    /// <returns>The factor on the effects of horizontal loads.</returns>
    public double Check(FindingsBuilder findings)
    {
        var least = double.PositiveInfinity;
        foreach (var storey in Enumerable.Range(0, elastic.Levels.Count).Where(storey => elastic.Frame.Skeleton.Uprights[storey].Any()))
        {
            var check = elastic.Directions.Select(direction => Stable(storey, direction)).MaxBy(found => found.Utilisation)!;
            findings.Add(check);
            least = Math.Min(least, check.Capacity);
            if (InWind(storey) is { } drift) findings.Add(drift);
        }

        var factor = least >= NegligibleCriticalFactor ? 1 : 1 / (1 - 1 / Math.Max(least, LeastCriticalFactor));
        findings.Assume(null, "analysis.assume.sway", 1 / Lean, factor);
        return factor;
    }

    private static Point PushOf(LoadCase wind) => wind.Push is { } push ? new(push.AlongX, push.AlongY) : wind.Kind == LoadKind.WindX ? new(1, 0) : new(0, 1);

    private double Notional(int windCase, int storey) => Lean * LoadRatio * _loads.StoreyWeights[storey] / _loads.Combinations
        .Where(combination => combination.Kind == CombinationKind.Ultimate).Select(combination => Math.Abs(combination.Factors[windCase]))
        .Where(factor => factor > 0).Min();

    /// <summary>Horne's estimate of the critical load factor.</summary>
    private Check Stable(int storey, PlanDirection direction)
    {
        var (shear, weight) = (elastic.ForceShares.Skip(storey).Sum(), LoadRatio * _loads.StoreyWeights.Skip(storey).Sum());
        var tilt = Math.Max(1e-12, Tilts(storey, direction.Push, direction.Heading).Max());
        var kept = elastic.Frame.Skeleton.Uprights[storey].Any(IsConcrete)
            ? Math.Min(1, ConcreteAtFailure / (building.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking))
            : 1;
        var critical = kept * shear / tilt / weight;
        var working = new Working()
            .Given("K", shear / tilt, "kN", "analysis.symbol.sway-stiffness")
            .Given("P", weight, "kN", "analysis.symbol.design-weight");
        if (kept < 1) working.Given("r", kept, "", "analysis.symbol.stiffness-kept");
        working.Step("αcr", kept < 1 ? "{r} · {K} / {P}" : "{K} / {P}", critical, "", "analysis.symbol.critical-factor");
        return Stability.Apply(_loads.Model.Storeys[storey].Name, $"SLU {direction.Axis}", LeastCriticalFactor, critical, working);
    }

    /// <summary>The code gives these limits for steel, and they serve for timber too.</summary>
    private Check? InWind(int storey)
    {
        if (elastic.Frame.Skeleton.Uprights[storey].All(IsConcrete)) return null;

        var isShed = elastic.Levels.Count == 1 && _loads.Model.Infills.Count + _loads.Model.Walls.Count == 0;
        var limit = isShed ? 1.0 / 150 : 1.0 / 300;
        var (name, tilt) = _loads.Cases.Zip(elastic.Cases).Where(load => load.First.Kind is LoadKind.WindX or LoadKind.WindY or LoadKind.WindCanopy)
            .Select(load => (load.First.Name, Tilt: Tilts(storey, load.Second, 1 / PushOf(load.First).Norm * PushOf(load.First)).Max()))
            .MaxBy(load => load.Tilt);
        var working = new Working().Given("δ", tilt, "", "analysis.symbol.drift-ratio").Given("δlim", limit, "", "analysis.symbol.drift-limit");
        return WindDrift.Apply(_loads.Model.Storeys[storey].Name, name, tilt, limit, working);
    }

    private bool IsConcrete(SkeletonMember member) => building.Materials[building.MemberTypes[member.Member.Type].Material] is ConcreteMaterial;

    private IEnumerable<double> Tilts(int storey, FrameResponse response, Point heading) =>
        elastic.Frame.Skeleton.Uprights[storey].Where(member => member.Member.Kind == MemberKind.Column)
            .Select(column => Math.Abs(column.Drift(response).Dot(heading)) / column.Member.Length).DefaultIfEmpty();
}
