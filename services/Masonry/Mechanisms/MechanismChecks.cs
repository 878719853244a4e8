using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Masonry.Mechanisms.Families;
using ReconstructionSuite.Services.Masonry.Mechanisms.Reading;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

/// <summary>The local collapse mechanisms of existing masonry, which the global analysis takes to be prevented. NTC 8.7.1.</summary>
public sealed class MechanismChecks(AnalysedBuilding analysed, FindingsBuilder findings)
{
    private static readonly CheckRule Integrity = new("mechanism.disintegration", CheckKind.Strength, "Circolare 2019 C8.7.1.2", "g");

    private readonly Appraiser _appraiser = new(analysed);

    public static void Run(AnalysedBuilding building, FindingsBuilder findings)
    {
        if (building.Building.WallTypes.Values.Any(type => type.Existing)) new MechanismChecks(building, findings).Run(new OldBuilding(building));
    }

    private void Run(OldBuilding building)
    {
        var plan = new TiePlan(building);
        var candidates = Candidates(new Restraints(building, plan, new VaultTieChecks(building, findings).Run())).ToList();
        var ties = new WallTieChecks(building, plan, _appraiser, findings);
        ties.Design(candidates);
        ties.Report(candidates);

        var (counted, superseded) = (new List<Appraisal>(), new List<Appraisal>());
        foreach (var candidate in candidates)
        {
            var (own, free) = (_appraiser.Of(candidate, plan.Force), candidate.Unrestrained.Select(other => _appraiser.Of(other, plan.Force)).ToList());
            var stands = free.Count > 0 && free.Min(other => other.Index) >= own.Index;
            counted.AddRange(stands ? free : [own]);
            if (!stands) continue;

            superseded.Add(own);
            if (candidate.SpansRestraints && free.Min(other => other.Index) < 1)
            {
                findings.Warn(candidate.Shape.Element, "mechanism.warn.bends-between", candidate.Shape.End - candidate.Shape.Start);
            }
        }

        foreach (var element in counted.GroupBy(appraisal => appraisal.Candidate.Shape.Element)) Report(element.Key, [.. element]);
        foreach (var appraisal in Weakest(superseded).ExceptBy(counted.Select(Key), Key)) findings.Add(appraisal.Result with { Superseded = true });
        var masonry = building.Walls.Select(wall => (wall.Id, wall.Type)).Concat(Parapets(building).Select(parapet => (parapet.Id, parapet.Type)));
        foreach (var (id, _) in masonry.Where(element => building.FabricOf(element.Type).Disintegrates)) ReportDisintegration(id);
        if (counted.Count > 0) new MechanismNotes(building, _appraiser, findings).Add(counted);
    }

    private static IEnumerable<Candidate> Candidates(Restraints restraints)
    {
        var (building, roof) = (restraints.Building, new RoofMechanisms(restraints));
        return building.Walls.SelectMany(wall => Strip.Of(building, wall))
            .SelectMany(strip => Overturning.Of(restraints, strip).Concat(VerticalBending.Of(restraints, strip))
                .Concat(HorizontalBending.Of(restraints, strip)))
            .Concat(building.Walls.SelectMany(roof.Gables))
            .Concat(building.Model.Junctions.SelectMany(roof.Corner))
            .Concat(Parapets(building).Select(parapet => Overturning.Of(building, parapet)));
    }

    private static IEnumerable<ModelParapet> Parapets(OldBuilding building) =>
        building.Model.Parapets.Where(parapet => building.IsAssessed(parapet.Type) && building.Typed.WallTypes[parapet.Type].Reinforcement is null);

    private static (string Element, MechanismKind Kind) Key(Appraisal appraisal) => (appraisal.Candidate.Shape.Element, appraisal.Candidate.Shape.Kind);

    private static IEnumerable<Appraisal> Weakest(IEnumerable<Appraisal> appraisals) =>
        appraisals.GroupBy(Key).Select(same => same.MinBy(appraisal => (appraisal.Index, appraisal.Motion.Work.Multiplier))!);

    private void Report(string element, List<Appraisal> appraisals)
    {
        foreach (var appraisal in Weakest(appraisals))
        {
            findings.Add(appraisal.Result);
            Report(new MechanismWorking(_appraiser, appraisal).LifeSafety(), LimitState.SLV, appraisal.Index, appraisal, waived: false);
        }

        var first = appraisals.MinBy(appraisal => appraisal.DamageIndex)!;
        Report(new MechanismWorking(_appraiser, first).Damage(), LimitState.SLD, first.DamageIndex, first, waived: analysed.Basis.Use.Class != UseClass.IV);

        var pushed = appraisals.Where(appraisal => appraisal.Motion.Work.Thrusting > 0 || appraisal.Motion.Work.Multiplier <= 0)
            .Select(appraisal => new MechanismWorking(_appraiser, appraisal).Stability()).MaxBy(check => check.Utilisation);
        if (pushed is not null) findings.Add(pushed);
        if (pushed is { Passed: false }) findings.Warn(element, "mechanism.warn.unstable");
    }

    private void Report(Check check, LimitState state, double index, Appraisal appraisal, bool waived)
    {
        if (waived) findings.AddWaived(check);
        else findings.Add(check);

        var shape = appraisal.Candidate.Shape;
        findings.Add(new SeismicLimit(check.Element, check.Id, FailureFamily.Mechanism, state, index)
        {
            Case = Messages.Text("mechanism.case", shape.Start, shape.End, shape.HingeLevel),
        });
    }

    /// <summary>It does not move as blocks, so no acceleration can be shown to be safe.</summary>
    private void ReportDisintegration(string wall)
    {
        var demand = _appraiser.At(LimitState.SLV, 0).GroundAcceleration;
        findings.Add(Integrity.Apply(wall, "SLV", demand, 0, new Working().Given("agS", demand, "g", "mechanism.symbol.demand")));
        findings.Add(new SeismicLimit(wall, Integrity.Id, FailureFamily.Mechanism, LimitState.SLV, 0));
        findings.Warn(wall, "mechanism.warn.disintegrates");
    }
}
