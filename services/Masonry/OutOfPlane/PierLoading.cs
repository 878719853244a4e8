using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Masonry.Elements;

namespace ReconstructionSuite.Services.Masonry.OutOfPlane;

/// <summary>Φl at the two ends of a pier and between them, for the moments in the wall's plane.</summary>
internal readonly record struct LongitudinalReductions(double Top, double Base, double Middle)
{
    public static LongitudinalReductions None { get; } = new(1, 1, 1);

    public static LongitudinalReductions Of(MasonryPier pier, LoadCombination combination)
    {
        InPlaneForces top = default, foot = default;
        foreach (var section in pier.TakenDown)
        {
            if (section.Place == SectionPlace.Top) top = DesignActions.Combine(section, combination);
            else foot = DesignActions.Combine(section, combination);
        }

        return new(At(top), At(foot), At(top + foot));

        double At(InPlaneForces forces) => HingedWall.LongitudinalReduction(forces.N, forces.M, pier.Model.Length);
    }
}

/// <summary>The design loads on a pier in one non-seismic combination and one pattern of the variable loads, kN and m.</summary>
/// <param name="TopMoment">Out of plane, by magnitude.</param>
/// <param name="Wind">kPa.</param>
internal sealed record PierLoading(MasonryPier Pier, LoadCombination Combination, double TopForce, double TopMoment, double SelfWeight, double Wind)
{
    public required LongitudinalReductions AlongWall { get; init; }

    public double BaseForce => TopForce + SelfWeight;

    /// <summary>Where the wind's moment is largest.</summary>
    public double SpanForce => Pier.IsCantilever ? BaseForce : TopForce + SelfWeight / 2;

    public double WindMoment => Wind * Pier.LoadedWidth * Height * Height * (Pier.IsCantilever ? 0.5 : TwoWay / 8);

    public double EndEccentricity => HingedWall.EndEccentricity(Height, TopForce, TopMoment);

    /// <summary>The moment at a free top does not fade towards the foot, so there e1 counts whole.</summary>
    public double SpanEccentricity => HingedWall.MidEccentricity(Height, (Pier.IsCantilever ? 2 : 1) * EndEccentricity, SpanForce, WindMoment);

    private double Height => Pier.Model.ClearHeight;

    private double TwoWay => HingedWall.TwoWayFactor(Height, Pier.Wall.CrossWallSpacing);

    /// <summary>Every ultimate combination, with the imposed load and snow of the storey on both sides of the wall and on each alone.</summary>
    /// <param name="bentInPlane">Whether the frame's moments count.</param>
    public static IEnumerable<PierLoading> All(MasonryPier pier, bool bentInPlane)
    {
        var (building, loads) = (pier.Building, pier.Loads);
        var twoSided = Enumerable.Range(0, loads.Count)
            .Where(i => building.Loads.Cases[i].Kind is LoadKind.Imposed or LoadKind.Snow && loads[i] is { MomentLeft: > 1e-9, MomentRight: > 1e-9 })
            .ToList();
        foreach (var combination in building.Ultimate)
        {
            var moment = pier.TopMoment(combination);
            var wind = building.WindFactor(combination) * pier.Wall.WindPressure;
            var full = new PierLoading(pier, combination, pier.TopForce(combination), Math.Abs(moment), pier.SelfWeight(combination), wind)
            {
                AlongWall = bentInPlane ? LongitudinalReductions.Of(pier, combination) : LongitudinalReductions.None,
            };
            yield return full;
            if (twoSided.TrueForAll(i => combination.Factors[i] == 0)) continue;

            yield return Without(load => load.MomentLeft, -1);
            yield return Without(load => load.MomentRight, 1);

            // The force on each side is taken in proportion to its moment.
            PierLoading Without(Func<PierLoad, double> side, int sign)
            {
                var (force, turning) = (full.TopForce, moment);
                foreach (var i in twoSided)
                {
                    var removed = combination.Factors[i] * side(loads[i]);
                    force -= removed * loads[i].FromStorey / (loads[i].MomentLeft + loads[i].MomentRight);
                    turning += sign * removed;
                }

                return full with { TopForce = force, TopMoment = Math.Abs(turning) };
            }
        }
    }

    /// <summary>Gives N0, M0 and W.</summary>
    public Working ShowWeights(Working working) => working
        .Given("N0", TopForce, "kN", "masonry.symbol.n-top")
        .Given("M0", TopMoment, "kN·m", "masonry.symbol.top-moment")
        .Given("W", SelfWeight, "kN", "masonry.symbol.self-weight");

    /// <summary>Gives Mv. Needs h.</summary>
    public Working ShowWind(Working working)
    {
        working.Given("p", Wind, "kPa", "masonry.symbol.wind").Given("b", Pier.LoadedWidth, "m", "masonry.symbol.wind-width");
        var formula = Pier.IsCantilever ? "{p} · {b} · {h}^2 / 2" : "{p} · {b} · {h}^2 / 8";
        if (!Pier.IsCantilever && TwoWay < 1)
        {
            working.Given("a", Pier.Wall.CrossWallSpacing ?? 0, "m", "masonry.symbol.cross-walls")
                .Step("k", "1 / (1 + 1.7 · min(1, {h} / {a})^3)", TwoWay, "", "masonry.symbol.two-way");
            formula = "{k} · " + formula;
        }

        return working.Step("Mv", formula, WindMoment, "kN·m", "masonry.symbol.wind-moment");
    }
}
