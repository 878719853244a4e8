using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ground;

/// <summary>The settlement of each part of the foundations, under its own lasting load and that of all the others.</summary>
internal sealed class SettlementChecks(FootingDesign design, FindingsBuilder findings)
{
    private const double UsualLimit = 0.025, UsualRaftLimit = 0.05, UsualDistortion = 0.002;

    /// <summary>Of the effective overburden: where the added stress has fallen to this, the ground no longer feels the building.</summary>
    private const double Felt = 0.1;

    private const double DeepestReach = 100;

    private static readonly CheckRule Rule = new("foundation.settlement", CheckKind.Service, "NTC 6.4.2.2", "mm");
    private static readonly CheckRule Distortion = new("foundation.distortion", CheckKind.Service, "NTC 6.4.2.2", "mm/m");

    private readonly string combination = FootingLoading.Lasting(design.Building.Loads).Combination;

    private double Limit => design.Footing.SettlementLimit ?? (design.Footing.Kind == FoundationKind.Raft ? UsualRaftLimit : UsualLimit);

    /// <summary>An element of several areas is judged by the one that settles most.</summary>
    /// <param name="lines">Along which neighbouring columns are compared.</param>
    public void Check(IReadOnlyList<LoadedArea> areas, IEnumerable<GroundLine> lines)
    {
        if (design.Ground.Between(design.Footing.Depth, double.PositiveInfinity).All(stratum => stratum.Soil.Modulus is null))
        {
            findings.NotChecked(null, "foundation.not-checked.no-modulus");
            return;
        }

        if (design.Footing.SettlementLimit is null) findings.Assume("foundations.settlementLimit", "foundation.assume.settlement-limit", 1000 * Limit);
        var (settlements, deepest) = (new Dictionary<string, double>(), 0.0);
        foreach (var ofElement in areas.GroupBy(area => area.Element))
        {
            var checks = new List<Check>();
            foreach (var area in ofElement.DistinctBy(area => area.At))
            {
                var own = area.Design ?? design;
                var (stress, depth, reach) = (new AddedStress(areas, area.At), own.Footing.Depth, Math.Min(area.Plan.Width, area.Plan.Length));
                while (reach < DeepestReach && stress.At(reach) > Felt * design.Ground.EffectiveStress(depth + reach)) reach *= 1.2;

                var strata = own.Ground.Between(depth, depth + reach).ToArray();
                var unknown = strata.FirstOrDefault(stratum => stratum.Soil.Modulus is null);
                if (unknown is not null) findings.NotChecked(area.Element, "foundation.not-checked.modulus", unknown.Index);
                else checks.Add(Check(area, stress, strata, reach));
                deepest = Math.Max(deepest, depth + reach);
            }

            if (checks.MaxBy(check => check.Demand) is not { } worst) continue;

            findings.Add(worst);
            settlements[ofElement.Key] = worst.Demand;
        }

        if (deepest > design.Ground.KnownDepth) findings.Assume("site.ground", "foundation.assume.last-layer", design.Ground.KnownDepth);
        CheckDistortion(settlements, lines);
    }

    private Check Check(LoadedArea area, AddedStress stress, Stratum[] strata, double reach)
    {
        var (footing, total) = ((area.Design ?? design).Footing, 0.0);
        var working = new Working().Given("p", area.Pressure, "kPa", "foundation.symbol.net-pressure");

        // A layer of which a part is treated comes more than once.
        string[] names = [.. strata.Select((stratum, k) => stratum.Index + new string('\'', strata.Take(k).Count(other => other.Index == stratum.Index)))];
        foreach (var (index, (_, soil, top, bottom)) in names.Zip(strata))
        {
            var (from, to, modulus) = (Math.Max(0, top - footing.Depth), Math.Min(reach, bottom - footing.Depth), soil.Modulus!.Value);
            var millimetres = 1000 * Settlement.Compression(stress.At, from, to, modulus, Math.Min(area.Plan.Width, area.Plan.Length));
            total += millimetres;
            working.Given($"h_{index}", to - from, "m", "foundation.symbol.layer-thickness")
                .Given($"Δσ_{index}", millimetres * modulus / (to - from), "kPa", "foundation.symbol.layer-stress")
                .Given($"E_{index}", modulus, "MPa", "foundation.symbol.layer-modulus");
        }

        var formula = string.Join(" + ", names.Select(name => $"{{Δσ_{name}}} · {{h_{name}}} / {{E_{name}}}"));
        working.Step("w", formula, total, "mm", "foundation.symbol.settlement").Given("w_lim", 1000 * Limit, "mm", "foundation.symbol.settlement-limit");
        return Rule.Apply(area.Element, combination, total, 1000 * Limit, working);
    }

    /// <summary>Each column against its neighbours. A column on the strip of a wall settles with that strip.</summary>
    private void CheckDistortion(Dictionary<string, double> settlements, IEnumerable<GroundLine> lines)
    {
        var limit = 1000 * (design.Footing.DistortionLimit ?? UsualDistortion);
        GroundLine[] all = [.. lines];
        foreach (var line in all.Where(line => line.Wall is not null && settlements.ContainsKey(Strip.IdOf(line.Id))))
        {
            foreach (var foot in line.Columns) settlements.TryAdd(foot.Id, settlements[Strip.IdOf(line.Id)]);
        }

        var pairs =
            from line in all
            from pair in line.Columns.Zip(line.Columns.Skip(1)).Concat(line.Columns.Skip(1).Zip(line.Columns))
            where settlements.ContainsKey(pair.First.Id) && settlements.ContainsKey(pair.Second.Id)
            let span = pair.First.At.DistanceTo(pair.Second.At)
            group (Other: settlements[pair.Second.Id], Span: span) by pair.First.Id;
        foreach (var neighbours in pairs)
        {
            var own = settlements[neighbours.Key];
            var (other, span) = neighbours.MaxBy(neighbour => Math.Abs(own - neighbour.Other) / neighbour.Span);
            findings.Add(Distortion.Apply(neighbours.Key, combination, (own - other) / span, limit, new Working()
                .Given("w", own, "mm", "foundation.symbol.settlement")
                .Given("w_2", other, "mm", "foundation.symbol.neighbour-settlement")
                .Given("l", span, "m", "foundation.symbol.span")
                .Step("β", "|{w} - {w_2}| / {l}", Math.Abs(own - other) / span, "mm/m", "foundation.symbol.distortion")));
        }

        if (design.Footing.DistortionLimit is null && pairs.Any())
        {
            findings.Assume("foundations.distortionLimit", "foundation.assume.distortion-limit", 1 / UsualDistortion);
        }
    }
}
