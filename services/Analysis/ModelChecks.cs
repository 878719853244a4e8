using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Analyses;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>The frame's checks on itself: reactions against loads, mass against weight, participating mass and plausible periods.</summary>
internal static class ModelChecks
{
    /// <summary>NTC 7.3.3.1.</summary>
    private const double LeastParticipation = 0.85;

    /// <summary>
    /// A period this many times the estimate of the code suggests a mistyped model. Walls are stiffer than the estimate, so below it the band
    /// is squared.
    /// </summary>
    private const double PeriodBand = 4;

    private static readonly CheckRule Participation = new("analysis.participating-mass", CheckKind.Model, "NTC 7.3.3.1", "");

    public static void Run(ElasticBuilding building, FindingsBuilder findings)
    {
        var loads = building.Loads;
        findings.Add(Balance.Worst("analysis.equilibrium", loads.Cases.Select((_, index) => Reactions(building, index))));
        findings.Add(Balance.Worst("analysis.mass",
        [
            new Balance("X", loads.StoreyWeights.Sum(), building.FreeMass.X * Units.Gravity),
            new Balance("Y", loads.StoreyWeights.Sum(), building.FreeMass.Y * Units.Gravity),
        ]));

        var least = building.Directions.Select(direction => new { direction.Axis, Sum = building.Modes.Sum(mode => mode.MassRatio(direction.Axis)) })
            .MinBy(found => Math.Round(found.Sum, 6))!;
        var working = new Working().Given("n", building.Modes.Count, "", "analysis.symbol.modes")
            .Given("ΣM/M", least.Sum, "", "analysis.symbol.participation");

        // As the mass that is left out, so that a complete analysis does not look nearly exhausted.
        findings.Add(
            Participation.Apply(Balance.Building, least.Axis.ToString(), Math.Round(Math.Max(0, 1 - least.Sum), 6), 1 - LeastParticipation, working));

        var estimate = LateralForces.PeriodFromHeight(StructureType.Other, loads.Model.Storeys[^1].Top);
        var period = building.Modes[0].Period;
        if (period > PeriodBand * estimate || period < estimate / (PeriodBand * PeriodBand))
        {
            findings.Warn(null, "analysis.implausible-period", period, estimate);
        }
    }

    private static Balance Reactions(ElasticBuilding building, int index)
    {
        var (loads, reaction) = (building.Loads, building.Cases[index].TotalReaction);
        var onGround = loads.Model.Infills.Where(infill => infill.Storey == 0).Sum(infill => loads.InfillWeights[infill.Id]);
        return loads.Cases[index].Kind switch
        {
            LoadKind.WindX => new(loads.Cases[index].Name, loads.Wind.Sum(wind => wind.AlongX), -reaction.X),
            LoadKind.WindY => new(loads.Cases[index].Name, loads.Wind.Sum(wind => wind.AlongY), -reaction.Y),
            var kind => new(loads.Cases[index].Name, loads.Totals[index], reaction.Z + (kind == LoadKind.G2 ? onGround : 0)),
        };
    }
}
