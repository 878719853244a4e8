using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Adds to an analysis what its columns, beams and braces need, and names what it does not cover of them.</summary>
internal sealed class FrameAnalysis(Building building, HazardResult hazard, ElasticBuilding elastic, FindingsBuilder findings)
{
    /// <summary>NTC 7.2.2 asks for the vertical earthquake above this ag, on longer spans and cantilevers and on beams that carry columns.</summary>
    private const double VerticalFrom = 0.15, LongestSpan = 20, LongestCantilever = 4;

    private readonly BuildingModel _model = elastic.Loads.Model;

    public AnalysisResult AddTo(AnalysisResult result, SeismicActions actions, double secondOrder)
    {
        if (_model.Members.Count == 0) return result;

        StateLimits();
        var sway = new Sway(building, elastic);
        var effects = new FrameEffects(elastic, actions, sway, sway.Check(findings));
        var factors = _model.Members.Select(member => member.Storey).Distinct()
            .ToDictionary(storey => storey, storey => secondOrder * SecondaryFactor(result, result.Behaviour.Of(storey)));
        double[] soft =
            [.. _model.Storeys.Select((_, storey) => storey + 1 != elastic.Top && InfillLayout.IsSoft(_model, storey) ? InfillLayout.SoftStoreyFactor : 1)];
        foreach (var (storey, raised) in _model.Storeys.Zip(soft).Where(storey => storey.Second > 1))
        {
            findings.Warn(storey.Name, "analysis.soft-storey", raised);
        }

        return result with
        {
            MemberEffects = effects.Members(member => factors[member.Storey] * (member.Kind == MemberKind.Beam ? 1 : soft[member.Storey])),
            BaseEffects = effects.Bases(factors.GetValueOrDefault(0) * soft[0]),
            SeatEffects = elastic.Top is { } top ? effects.Seats(top, factors.GetValueOrDefault(top)) : [],
            Patterns = elastic.Patterns,
        };
    }

    /// <summary>A frame that leans on walls goes as far as they do, so it takes the displacements that q leaves out. NTC 7.2.3.</summary>
    private double SecondaryFactor(AnalysisResult result, SeismicBehaviour behaviour)
    {
        if (behaviour.System is not (LateralSystem.OrdinaryMasonry or LateralSystem.ReinforcedMasonry or LateralSystem.Xlam)) return 1;

        var (lifeSafety, collapse) = (hazard.LimitStates[LimitState.SLV], hazard.LimitStates[LimitState.SLC]);
        var factor = SeismicDisplacements.DisplacementFactor(behaviour.Q, Math.Min(result.PeriodX, result.PeriodY), lifeSafety.Tc)
            * Math.Max(1, collapse.Ag * collapse.S * collapse.F0 / (lifeSafety.Ag * lifeSafety.S * lifeSafety.F0));
        findings.Assume(null, "analysis.assume.secondary-frame", factor);
        return factor;
    }

    private void StateLimits()
    {
        findings.Assume("memberTypes.*.ends", "analysis.assume.members");
        if (elastic.Patterns.Count > 0) findings.Assume(null, "analysis.assume.patterns");
        if (_model.Infills.Count > 0) findings.Assume(null, "analysis.assume.infills");
        if (InfillLayout.IsUnevenInPlan(_model)) findings.Warn(null, "analysis.uneven-infills", elastic.Eccentricity);

        var shaken = hazard.LimitStates[LimitState.SLV].Ag > VerticalFrom;
        var planted = _model.Members.Where(member => member is { Kind: MemberKind.Column, Start.Support: EndSupport.Beam })
            .Select(column => column.Start.Joint).ToHashSet();
        foreach (var member in _model.Members.Where(member => !building.MemberTypes[member.Type].DesignedElsewhere))
        {
            // The beam needs the vertical earthquake too, whoever designs the column.
            var carries = member.Inner.Append(member.Start.Joint).Append(member.End.Joint).Any(planted.Contains);
            var isCantilever = member.Start.Support == EndSupport.Free || member.End.Support == EndSupport.Free;
            if (member.Kind != MemberKind.Beam && member.Start.Support == EndSupport.Wall && !TopStorey.IsSeated(building, member))
            {
                findings.NotChecked(member.Id, "analysis.on-wall");
            }

            if (shaken && (carries || (member.Kind == MemberKind.Beam && member.Length > (isCantilever ? LongestCantilever : LongestSpan))))
            {
                findings.NotChecked(member.Id, "analysis.needs-vertical");
            }
        }

        var walls = _model.Walls.ToDictionary(wall => wall.Id, wall => building.WallTypes[wall.Type]);
        foreach (var joint in _model.Joints)
        {
            if (joint.Wall is { } wall && walls[wall] is { DesignedElsewhere: false } type && building.Materials[type.Material] is not MasonryMaterial)
            {
                findings.NotChecked(joint.Id, "analysis.bearing", wall);
            }
        }
    }
}
