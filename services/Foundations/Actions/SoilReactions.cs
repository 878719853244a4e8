using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Actions;

/// <summary>One grid, solved in every loading.</summary>
internal sealed class SoilReactions
{
    public SoilReactions(FootingDesign design, Footprint footprint, IReadOnlyList<FootingLoading> loadings, IReadOnlyList<double> subgradeModuli)
    {
        Footprint = footprint;
        Actions = [.. loadings.Select(loading => new GridActions(design, footprint, loading))];
        foreach (var modulus in subgradeModuli)
        {
            var grid = new WinklerGrid([.. footprint.Strips.Select(strip => strip.Beam)], footprint.Joints, modulus);
            foreach (var actions in Actions)
            {
                if (actions.Vertical > 0 && grid.SolveWithUplift(actions.Loads, actions.Spread) is { } stations)
                {
                    States.Add(new GridState(design, footprint, actions, modulus, stations));
                }
                else
                {
                    Unbalanced.Add(actions);
                }
            }
        }

        Alone =
        [
            .. from loading in loadings
               where loading.Kind == LoadingKind.TakeDown
               from strip in footprint.Strips
               where strip.Wall is not null
               select TakeAlone(strip.Design, strip, loading),
        ];
    }

    public Footprint Footprint { get; }

    public IReadOnlyList<GridActions> Actions { get; }

    public List<GridState> States { get; } = [];

    /// <summary>The loadings under which the grid, or a part of it, lifts off without limit.</summary>
    public List<GridActions> Unbalanced { get; } = [];

    /// <summary>Each strip under the weight of its own wall, with no help from those that cross it.</summary>
    public IReadOnlyList<LoadedBase> Alone { get; }

    /// <summary>The Winkler constant is no property of the soil, so one that is only estimated is tried at half and at double.</summary>
    public static IReadOnlyList<double> SubgradeModuli(FootingDesign design, double width, double length, FindingsBuilder findings)
    {
        const double Usual = 30000;
        var depth = design.Footing.Depth;
        if (design.Footing.SubgradeModulus is { } given) return [given];

        var reach = depth + 10 * width;
        var strata = design.Ground.Between(depth, reach).ToArray();
        var known = design.Founding is not null && strata.All(stratum => stratum.Soil.Modulus is not null);
        var modulus = !known ? Usual : 1 / strata.Sum(stratum => Settlement.Compression(
            z => Settlement.Influence(width, length, z),
            Math.Max(stratum.Top, depth) - depth, Math.Min(stratum.Bottom, reach) - depth, stratum.Soil.Modulus!.Value, width));
        findings.Assume("foundations.subgradeModulus", known ? "foundation.assume.subgrade" : "foundation.assume.usual-subgrade", modulus);
        return [modulus / 2, 2 * modulus];
    }

    /// <summary>The strips that cross it hold it level, so the load counts as central.</summary>
    public static LoadedBase TakeAlone(FootingDesign design, Strip strip, FootingLoading loading)
    {
        var pressure = strip.Piers.Sum(pier => loading.OnPier(pier).N) / strip.Area + design.EffectiveOwnPressure(strip, loading.WeightFactor);
        var load = new BaseLoad(Math.Max(0, pressure) * design.Footing.Width * strip.Axis.Length);
        return new LoadedBase(strip, loading, 0, design.Base(strip, strip.Axis.Length, load), null);
    }
}
